# The public key that a branch loads is not that of its sibling's peer.
protocol: loaded-key-is-not-pinned
roles:
  B: {self: a, vars: {a: name, b: name, c: nonce, l: locn}, fresh: [c], trace: [send: 'enc(c,ltk(a,a))', load: 'pk(b) at l', send: 'enc(c,pk(b))']}
  C: {self: a, vars: {a: name, b: name, c: nonce}, fresh: [c], knows: [b], trace: [send: 'enc(c,ltk(a,a))', send: 'hash(c,b)']}
goals:
  g: {if: 'C1(n,a=a,c=c,b=b) and Non(inv(pk(b))) and Non(ltk(a,a)) and Lsn(m,c)', then: 'false'}
