# The adversary can replace the key K, which B is handed whole and uses for nothing or for a MAC.
protocol: unauth-hash
parties: { A: a, B: b }
fresh: { a: { x: nonce }, b: { nb: nonce } }
let: { K: hash(x, nb) }
messages:
  - b -> a: nb
  - a -> b: sign(b, nb, sk(a)), enc(K, pk(b))
---
protocol: mac-session
parties: { A: a, B: b }
fresh: { a: { x: nonce }, b: { nb: nonce } }
let: { K: hash("key", x) }
messages:
  - b -> a: nb
  - a -> b: sign(b, nb, sk(a)), enc(K, pk(b))
  - b -> a: mac("ok", nb, K)
