# b cannot check that its key is a hash, so the first ciphertext can be replayed as the second.
protocol: key-form
parties: { A: a, B: b }
fresh: { a: { n: nonce, j: nonce }, b: { s: text } }
messages:
  - a -> b: enc(j, ltk(a, b)), j
  - a -> b: enc(hash(n), ltk(a, b))
  - b -> a: enc(s, hash(n))
expect:
  B.secrecy.s: violated
