# The key pair protects nothing that shows B who sent the MAC.
protocol: reflection-own-key-pair
parties: { A: a, B: b }
vars: { p: skey, k: akey }
knows: { a: [p, k], b: [p, inv(k)] }
fresh: { b: [nb], a: [na] }
messages:
  - b -> a: nb
  - a -> b: mac(nb, p), enc(na, k)
goals:
  g: { if: "B2(n, p = p, nb = nb) and Non(p)", then: "exists m. A2(m, p = p, nb = nb)" }
---
protocol: reflection-peers-key-pair
parties: { A: a, B: b }
vars: { p: skey, k: akey }
knows: { a: [p, inv(k)], b: [p, k] }
fresh: { b: [nb, na] }
messages:
  - b -> a: nb, enc(na, k)
  - a -> b: mac(nb, p)
goals:
  g: { if: "B2(n, p = p, nb = nb) and Non(p)", then: "exists m. A2(m, p = p, nb = nb)" }
