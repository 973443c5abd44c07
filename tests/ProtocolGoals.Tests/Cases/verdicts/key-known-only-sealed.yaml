# B cannot compare the k that it is sent with the one in its ticket or its keyed hash. With a plain hash it can.
protocol: key-inside-opaque-knowledge
parties: { A: a, B: b }
vars: { k: akey, K: skey }
knows: { a: [inv(k), K], b: ["enc(k, K)"] }
always-uncompromised: [inv(k)]
fresh: { b: { m: text } }
messages:
  - a -> b: k, sign(a, b, inv(k))
  - b -> a: enc(m, k), enc(k, K)
goals:
  a-signed: { if: "B1(n, a = a, b = b)", then: "exists r. A1(r, a = a, b = b)", expect: violated }
expect: { B.secrecy.m: violated }
---
protocol: keyed-hash
parties: { A: a, B: b }
vars: { k: akey, K: skey }
knows: { a: [inv(k), K], b: ["hash(k, K)"] }
always-uncompromised: [inv(k)]
fresh: { b: { m: text } }
messages:
  - a -> b: k, sign(a, b, inv(k))
  - b -> a: enc(m, k), hash(k, K)
goals:
  a-signed: { if: "B1(n, a = a, b = b)", then: "exists r. A1(r, a = a, b = b)", expect: violated }
expect: { B.secrecy.m: violated }
---
protocol: fingerprint
parties: { A: a, B: b }
vars: { k: akey }
knows: { a: [inv(k)], b: ["hash(k)"] }
always-uncompromised: [inv(k)]
fresh: { b: { m: text } }
messages:
  - a -> b: k, sign(a, b, inv(k))
  - b -> a: enc(m, k), hash(k)
goals:
  a-signed: { if: "B1(n, a = a, b = b)", then: "exists r. A1(r, a = a, b = b)", expect: achieved }
expect: { B.secrecy.m: achieved }
