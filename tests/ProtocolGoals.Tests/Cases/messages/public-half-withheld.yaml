# The variable is the public half of its pair.
protocol: public-half-assumed-safe
parties: { A: a, B: b }
vars: { k: akey }
knows: { a: [k], b: [inv(k)] }
fresh: { a: { m: text } }
always-uncompromised: [k]
messages:
  - a -> b: enc(a, b, m, k)
goals:
  auth:
    if: B1(n, a = a, b = b, m = m)
    then: exists x. A1(x, a = a, b = b, m = m)
---
protocol: public-to-everyone
parties: { A: a, B: b }
vars: { k: akey }
fresh: { a: { m: text } }
messages:
  - a -> b: enc(a, b, m, k), m
goals:
  auth:
    if: B1(n, a = a, b = b, m = m, k = k) and Non(k)
    then: exists x. A1(x, a = a, b = b, m = m)
