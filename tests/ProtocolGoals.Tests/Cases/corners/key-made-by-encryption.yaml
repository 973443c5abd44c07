# The session key is a ciphertext that is never sent, and B can be made to send it.
protocol: key-made-by-encryption
parties: { A: a, B: b }
fresh: { a: [na, nc] }
let: { ks: "enc(na, ltk(a, b))" }
messages:
  - a -> b: na, hash(ks, a), nc
  - b -> a: enc(nc, ltk(a, b))
