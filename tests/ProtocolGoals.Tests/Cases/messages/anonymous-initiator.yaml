# b never learns who a is.
protocol: uks-unnamed
parties: { A: a, B: b }
fresh: { a: { x: rndx }, b: { y: rndx } }
let: { K: hash(g^(x*y)) }
messages:
  - a -> b: g^x
  - b -> a: g^y, sign(g^x, g^y, sk(b))
  - a -> b: enc("fin", K)
