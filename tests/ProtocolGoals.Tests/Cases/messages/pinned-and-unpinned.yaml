# b starts with the key k in one protocol, and only receives it in the other.
protocol: pinned
parties: { A: a, B: b }
vars: { k: akey }
knows: { a: [k, inv(k)], b: [k] }
fresh: { b: { s: text } }
messages:
  - a -> b: enc(a, k, pk(b))
  - b -> a: enc(s, k)
---
protocol: unpinned
parties: { A: a, B: b }
vars: { k: akey }
knows: { a: [k, inv(k)] }
fresh: { b: { s: text } }
messages:
  - a -> b: enc(a, k, pk(b))
  - b -> a: enc(s, k)
