# In the second protocol of each pair, the name of a party of the first stands for someone else.
protocol: one
parties: { Init: a, Resp: b }
fresh: { a: {k: skey}, b: [n] }
messages:
  - a -> b: enc(sign(k, sk(a)), pk(b))
  - b -> a: enc(n, k)
---
protocol: letters-exchanged
parties: { Init: b, Resp: a }
fresh: { b: {k: skey}, a: [n] }
messages:
  - b -> a: enc(sign(k, sk(b)), pk(a))
  - a -> b: enc(n, k)
---
protocol: direct
parties: { Client: c, Server: s }
fresh: { c: [n] }
messages:
  - c -> s: c, s, n
  - s -> c: mac(n, c, s, ltk(c, s))
---
protocol: with-realm
parties: { Client: c, Server: v }
vars: { s: name }
knows: { v: ["ltk(c, s)"] }
fresh: { c: [n] }
messages:
  - c -> v: c, v, s, n
  - v -> c: mac(n, c, s, ltk(c, s))
