# A dishonest c would send the g^x of a over a channel of its own.
protocol: uks-channel
parties: { A: a, B: b }
fresh: { a: {x: rndx}, b: {y: rndx} }
let: { K: hash(g^(x*y)) }
authenticated: [ca]
messages:
  - a -> b over ca: a, b, g^x
  - b -> a: sign(g^x, g^y, sk(b))
