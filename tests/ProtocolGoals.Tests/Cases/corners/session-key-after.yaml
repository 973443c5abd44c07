# This is session-key-before with more in it, which a converted standard goal does not speak of.
protocol: session-key-after
parties: { A: a, B: b }
fresh: { a: { na: nonce }, b: { nb: nonce } }
let: { key: hash("key", na) }
messages:
  - a -> b: a, enc(na, pk(b))
  - b -> a: sign(a, b, nb, hash("ack", na), sk(b)), enc("hello", key)
