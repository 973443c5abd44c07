# A starts with the power of s. In power-received it does not.
protocol: power-known
parties: { A: a, B: b }
vars: { s: rndx }
knows: { a: [g^s], b: [s] }
let: { pub: g^s }
fresh: { b: { y: rndx } }
messages:
  - b -> a: sign(g^s, sk(b))
  - b -> a: sign(g^(s*y), sk(b))
goals:
  key-is-the-peers:
    if: A1(n, b = b, s = s) and Non(sk(b))
    then: exists m. B1(m, b = b, pub = g^s)
