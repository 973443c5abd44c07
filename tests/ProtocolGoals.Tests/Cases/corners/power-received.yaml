# A is only sent the power of s, and accepts any group element for it.
protocol: power-received
parties: { A: a, B: b }
vars: { s: rndx }
knows: { b: [s] }
let: { pub: g^s }
fresh: { b: { y: rndx } }
messages:
  - b -> a: sign(g^s, sk(b))
  - b -> a: sign(g^(s*y), sk(b))
