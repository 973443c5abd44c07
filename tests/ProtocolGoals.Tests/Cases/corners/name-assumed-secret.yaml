# Non(b) makes a secret of a name.
protocol: name-assumed-secret
parties: { Init: a, Resp: b }
fresh: { a: [na] }
messages:
  - a -> b: na
  - b -> a: hash(b, na)
goals:
  auth: { if: 'Init2(n, b = b, na = na) and Non(b)', then: 'exists m. Resp2(m, b = b, na = na)' }
