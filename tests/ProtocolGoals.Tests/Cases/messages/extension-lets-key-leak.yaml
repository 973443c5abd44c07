# The first protocol keeps its shared key safe for good, and the second does not.
protocol: key-kept
parties: { Init: a, Resp: b }
vars: { psk: skey }
knows: { a: [psk], b: [psk] }
always-uncompromised: [psk]
fresh: { a: [m] }
messages:
  - a -> b: enc(m, psk), sign(a, b, sk(a))
---
protocol: key-leaks
parties: { Init: a, Resp: b }
vars: { psk: skey }
knows: { a: [psk], b: [psk] }
fresh: { a: [m] }
messages:
  - a -> b: enc(m, psk), sign(a, b, sk(a))
