# Ugen of a static exponent takes its public key from the adversary.
protocol: ugen-of-static-key
parties: {C: c, S: s}
vars: {x: rndx}
knows: {s: [x], c: [g^x]}
fresh: {c: {y: rndx, m: text}}
messages:
  - c -> s: g^y, enc(m, c, s, hash(g^x, g^(x*y)))
goals:
  plain: {if: 'S1(n,x=x,m=m) and Non(x)', then: 'exists z. C1(z,m=m)'}
  unq: {if: 'S1(n,x=x,m=m) and Non(x) and Unq(x)', then: 'exists z. C1(z,m=m)'}
  ugen: {if: 'S1(n,x=x,m=m) and Non(x) and Ugen(x)', then: 'exists z. C1(z,m=m)'}
  public: {if: 'C1(n,x=x) and Non(x) and Ugen(x) and Lsn(l,g^x)', then: 'false'}
