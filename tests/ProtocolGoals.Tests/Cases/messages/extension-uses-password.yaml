# The second protocol sends M under a long-term password.
protocol: f1
parties: { Init: a, Resp: b }
fresh: { a: { x: rndx }, b: { y: rndx, M: text } }
let: { K: hash(g^(x*y)) }
messages:
  - a -> b: sign(g^x, b, sk(a))
  - b -> a: sign(g^y, g^x, a, sk(b)), enc(M, K)
---
protocol: f2
parties: { Init: a, Resp: b }
vars: {k: skey}
knows: {a: [k], b: [k]}
pen-non-orig: [k]
fresh: { a: { x: rndx }, b: { y: rndx, M: text } }
let: { K: hash(g^(x*y)) }
messages:
  - a -> b: sign(g^x, b, sk(a))
  - b -> a: sign(g^y, g^x, a, sk(b)), enc(M, k)
