# Only a key that the owner has too authenticates the peer.
protocol: kci-ltk
parties: { Init: a, Resp: b }
fresh: { a: { x: rndx }, b: { y: rndx } }
let: { k: hash(g^(x*y)) }
messages:
  - a -> b: a, g^x
  - b -> a: g^y, mac("r", g^x, g^y, a, b, ltk(a, b))
  - a -> b: sign(g^x, g^y, b, sk(a))
