# A and B share only nonces. Its goals are converted to session-key-after.
protocol: session-key-before
parties: { A: a, B: b }
fresh: { a: { na: nonce }, b: { nb: nonce } }
messages:
  - a -> b: a, enc(na, pk(b))
  - b -> a: sign(a, b, nb, hash("ack", na), sk(b))
