# In the second protocol of each pair, the name or key of a party of the first is someone else's.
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
---
protocol: keys
parties: { Init: a, Resp: b }
vars: { ka: akey, kb: akey }
knows: { a: [inv(ka), kb], b: [inv(kb), ka] }
fresh: { a: {k: skey}, b: [n] }
messages:
  - a -> b: enc(sign(k, inv(ka)), kb)
  - b -> a: enc(n, k)
---
protocol: keys-exchanged
parties: { Init: a, Resp: b }
vars: { ka: akey, kb: akey }
knows: { a: [inv(kb), ka], b: [inv(ka), kb] }
fresh: { a: {k: skey}, b: [n] }
messages:
  - a -> b: enc(sign(k, inv(kb)), ka)
  - b -> a: enc(n, k)
