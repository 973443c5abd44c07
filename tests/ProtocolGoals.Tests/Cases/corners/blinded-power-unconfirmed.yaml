# The responder raises an element that is a product to the initiator.
protocol: blinded-power-unconfirmed
parties: { Init: a, Resp: b }
fresh: { a: { x: rndx, r: rndx }, b: { y: rndx } }
let: { K: 'hash(g^(x*r*y))' }
messages:
  - a -> b: g^x, g^r, g^(x*r)
  - b -> a: sign(a, g^x, g^r, g^y, sk(b))
  - a -> b: enc("data", K)
standard: true
