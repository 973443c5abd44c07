# Two branches are given exponents of one name and different sorts.
protocol: given-expt-and-rndx
roles:
  A: {self: a, vars: {a: name, c: nonce, y: expt}, knows: [g^y], fresh: [c], trace: [send: 'enc(c,ltk(a,a))', send: c]}
  C: {self: a, vars: {a: name, c: nonce, y: rndx}, fresh: [c], knows: [y], trace: [send: 'enc(c,ltk(a,a))', send: 'hash(c,g^y)']}
goals:
  expt-sort: {if: 'C1(n,a=a,c=c,y=y) and Non(ltk(a,a)) and Lsn(m,c)', then: 'false'}
