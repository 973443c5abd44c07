# The second protocol sends every party's private key in clear.
protocol: join-secret-later
parties: { A: a, B: b }
fresh: { a: { m: text } }
messages:
  - a -> b: enc(m, pk(b))
---
protocol: leaker
parties: { P: p, Q: q }
messages:
  - p -> q: inv(pk(p))
