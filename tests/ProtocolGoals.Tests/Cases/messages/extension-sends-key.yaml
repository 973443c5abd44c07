# In the second protocol A sends p under cover, so Non(p) cannot hold there.
protocol: old
parties: { A: a, B: b }
vars: { p: skey }
knows: { a: [p], b: [p] }
fresh: { a: [na], b: [nb] }
messages:
  - a -> b: enc(na, p)
  - b -> a: enc(na, nb, p)
---
protocol: new
parties: { A: a, B: b }
vars: { p: skey }
knows: { a: [p] }
fresh: { a: [na], b: [nb] }
messages:
  - a -> b: enc(na, p), enc(p, pk(b))
  - b -> a: enc(na, nb, p)
