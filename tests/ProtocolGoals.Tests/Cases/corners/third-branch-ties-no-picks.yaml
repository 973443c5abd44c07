# A third branch that lists k does not make the picks of two others equal.
protocol: third-branch-ties-no-picks
roles:
  A: {self: a, vars: {a: name, c: nonce, k: skey, t: text}, knows: [t], fresh: [c], trace: [send: 'enc(c,ltk(a,a))', send: 'hash(c,k)']}
  B: {self: a, vars: {a: name, c: nonce, k: skey, j: skey}, fresh: [c], trace: [send: 'enc(c,ltk(a,a))', send: 'hash(c,j)', send: 'enc(c,k)']}
  C: {self: a, vars: {a: name, c: nonce, k: skey}, fresh: [c], knows: [k], trace: [send: 'enc(c,ltk(a,a))', send: '("x",hash(k))']}
goals:
  own: {if: 'A2(n,a=a,c=c,k=k) and OwnRun(n) and Non(k) and Non(ltk(a,a)) and Lsn(m,c)', then: 'false', expect: violated}
  unshown: {if: 'A2(n,a=a,c=c,k=k,t=t) and Non(k) and Non(ltk(a,a)) and Lsn(m,c)', then: 'false', expect: violated}
