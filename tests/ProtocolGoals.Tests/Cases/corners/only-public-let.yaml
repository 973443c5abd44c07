# The only named term is a public session identifier.
protocol: only-public-let
parties: {Init: a, Resp: b}
fresh: {a: {x: rndx}, b: {y: rndx}}
let: {sid: "hash(a, b, g^x, g^y)"}
messages:
  - a -> b: a, g^x
  - b -> a: b, sign(g^y, g^x, sk(b))
  - a -> b: sign("i", g^x, g^y, sk(a))
  - b -> a: enc("data", hash(g^(x*y)))
standard: true
