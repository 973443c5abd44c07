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
---
protocol: keyed-hash
parties: { A: a, B: b }
fresh: { a: [x], b: [nb] }
messages:
  - b -> a: nb
  - a -> b: sign(b, nb, sk(a)), enc(hash(x), pk(b))
  - b -> a: hash(nb, hash(x))
---
protocol: key-from-known-values
parties: { A: a, B: b }
vars: { p: skey }
knows: { a: [p], b: [p] }
fresh: { b: [nb] }
let: { K: "hash(p, nb)" }
messages:
  - b -> a: nb
  - a -> b: sign(b, nb, sk(a))
