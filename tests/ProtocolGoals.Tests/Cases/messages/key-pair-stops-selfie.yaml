# The key pair is bound to the challenge, so no party can answer itself.
protocol: reflection-own-key-pair
parties: { A: a, B: b }
vars: { p: skey, k: akey }
knows: { a: [p, k], b: [p, inv(k)] }
fresh: { b: [nb], a: [na] }
messages:
  - b -> a: nb
  - a -> b: mac(nb, k, p), enc(na, k)
goals:
  g: { if: "B2(n, p = p, nb = nb, k = k) and Non(p) and Non(inv(k))", then: "exists m. A2(m, p = p, nb = nb)" }
---
protocol: reflection-peers-key-pair
parties: { A: a, B: b }
vars: { p: skey, k: akey }
knows: { a: [p, inv(k)], b: [p, k] }
fresh: { b: [nb], a: [na] }
messages:
  - b -> a: nb
  - a -> b: sign(mac(nb, p), na, inv(k))
goals:
  g: { if: "B2(n, p = p, nb = nb, k = k) and Non(p) and Non(inv(k))", then: "exists m. A2(m, p = p, nb = nb)" }
