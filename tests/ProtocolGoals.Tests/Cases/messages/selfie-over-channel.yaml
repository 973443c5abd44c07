# The names travel on a channel that protects nothing, so a can answer itself.
protocol: selfie-channel
parties: { A: a, B: b }
vars: { k: skey }
knows: { a: [k], b: [k] }
fresh: { a: [na], b: [nb] }
messages:
  - a -> b over tcp: a, b, na
  - b -> a over tcp: nb, mac("b", na, nb, k)
  - a -> b over tcp: mac("a", nb, na, k)
standard: true
goals:
  auth:
    if: A2(n, na = na, k = k) and Non(k)
    then: exists m. B2(m, na = na, k = k)
