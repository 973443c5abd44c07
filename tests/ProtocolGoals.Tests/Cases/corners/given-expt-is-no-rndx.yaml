# A branch's peer's exponent is not its sibling's private key of that name.
protocol: given-expt-is-no-rndx
roles:
  A: {self: a, vars: {a: name, c: nonce, x: rndx, y: expt}, knows: [g^y], fresh: [c, x], trace: [send: 'enc(c,ltk(a,a))', recv: 'g^y', send: '(g^x, enc(c,hash(g^(x*y))))']}
  C: {self: a, vars: {a: name, c: nonce, y: rndx}, fresh: [c], knows: [y], trace: [send: 'enc(c,ltk(a,a))', send: 'hash(c,g^y)']}
goals:
  same-name: {if: 'C1(n,a=a,c=c,y=y) and Non(y) and Non(ltk(a,a)) and Lsn(m,c)', then: 'false'}
