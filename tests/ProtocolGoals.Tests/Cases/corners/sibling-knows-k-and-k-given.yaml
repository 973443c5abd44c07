# A branch is lent two keys whose names differ by the suffix of lent values.
protocol: sibling-knows-k-and-k-given
roles:
  A: {self: a, vars: {a: name, c: nonce, k: skey}, fresh: [c], trace: [send: 'enc(c,ltk(a,a))', recv: k, send: c]}
  C: {self: a, vars: {a: name, c: nonce, k: skey, k-given: skey}, fresh: [c], knows: [k, k-given], trace: [send: 'enc(c,ltk(a,a))', send: 'hash(c,k,k-given)']}
goals:
  named-given: {if: 'C1(n,a=a,c=c,k=k,k-given=j) and Non(ltk(a,a)) and Lsn(m,c)', then: 'false'}
