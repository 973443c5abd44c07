# The signature does not cover the key that b is handed.
protocol: handed-key-unnamed
parties: { A: a, B: b }
fresh: { b: {nb: nonce, s: text}, a: [n] }
messages:
  - b -> a: nb
  - a -> b: enc(hash(n), pk(b)), sign(nb, a, b, sk(a))
  - b -> a: enc(s, hash(n))
