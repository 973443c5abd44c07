# The shared power stands before the element that it is made from.
protocol: power-before-its-root
parties: { A: a, B: b }
fresh: { a: { x: rndx }, b: { y: rndx } }
messages:
  - a -> b: g^x
  - b -> a: sign(g^(x*y), g^y, g^x, a, sk(b))
