# The phone derives the key, and nothing binds the one that the network is handed.
protocol: handed-key-unconfirmed
parties: { UE: a, SN: b, HN: s }
fresh: { a: { na: nonce }, b: { nb: nonce } }
let: { K: 'hash(na, nb, ltk(a, s))' }
messages:
  - a -> b: a, na
  - b -> s: a, b, na, nb
  - s -> b: enc(K, ltk(b, s))
  - b -> a: nb, sign(a, s, na, nb, sk(b))
  - a -> b: enc("data", K)
standard: true
