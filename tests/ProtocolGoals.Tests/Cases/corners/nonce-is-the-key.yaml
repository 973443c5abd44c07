# The key is declared as a nonce.
protocol: nonce-is-the-key
parties: {Init: a, Resp: b}
fresh: {a: [k], b: [nb]}
messages:
  - a -> b: a, enc(k, pk(b))
  - b -> a: sign(nb, a, sk(b))
  - a -> b: sign(nb, b, sk(a))
  - b -> a: enc("data", k)
standard: true
