# The network derives the key from a seed that it is handed.
protocol: handed-seed-unconfirmed
parties: { UE: a, SN: b, HN: s }
fresh: { a: { na: nonce }, b: { nb: nonce } }
let: { K: 'hash(nb, hash(na, ltk(a, s)))' }
messages:
  - a -> b: a, na
  - b -> s: a, b, na
  - s -> b: enc(hash(na, ltk(a, s)), ltk(b, s))
  - b -> a: nb, sign(a, s, na, nb, sk(b))
  - a -> b: enc("data", K)
standard: true
