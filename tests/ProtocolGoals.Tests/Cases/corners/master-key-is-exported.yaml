# The master key goes into the session key, and to a gateway too.
protocol: master-key-is-exported
parties: { Init: a, Resp: b, Gate: c }
fresh: { a: { x: rndx }, b: { y: rndx } }
let: { msk: 'hash(g^(x*y))', k: 'hash(msk, a, b)' }
messages:
  - a -> b: g^x
  - b -> a: g^y, sign(g^y, g^x, sk(b))
  - a -> b: sign("i", g^x, g^y, sk(a))
  - b -> c: enc(msk, a, ltk(b, c))
standard: true
