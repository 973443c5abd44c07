# Two branches know a k, each of another sort.
protocol: given-at-two-sorts
roles:
  A: {self: a, vars: {a: name, c: nonce, k: text}, fresh: [c], knows: [k], trace: [send: 'enc(c,ltk(a,a))', send: c]}
  C: {self: a, vars: {a: name, c: nonce, k: skey}, fresh: [c], knows: [k], trace: [send: 'enc(c,ltk(a,a))', send: 'hash(c,k)']}
goals:
  other-sort: {if: 'C1(n,a=a,c=c,k=k) and Non(ltk(a,a)) and Lsn(m,c)', then: 'false'}
  k-not-named: {if: 'C1(n,a=a,c=c) and Non(ltk(a,a)) and Lsn(m,c)', then: 'false'}
