# Two branches have parted before they are sent a name, though their events unify.
protocol: name-received-after-parting
roles:
  B: {self: a, vars: {a: name, b: name, c: nonce, e: nonce}, fresh: [c, e], trace: [send: 'enc(c,ltk(a,a))', send: 'hash(c,e)', recv: b, send: 'enc(c,pk(b))']}
  C: {self: a, vars: {a: name, b: name, c: nonce}, fresh: [c], knows: [b], trace: [send: 'enc(c,ltk(a,a))', send: 'hash(c,c)', recv: b, send: 'hash(c,b)']}
goals:
  secret: {if: 'C1(n,a=a,c=c,b=b) and Non(inv(pk(b))) and Non(ltk(a,a)) and Lsn(m,c)', then: 'false', expect: violated}
