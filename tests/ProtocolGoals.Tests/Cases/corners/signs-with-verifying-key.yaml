# The key of sign is the one that verifies.
protocol: sign-with-pk
parties: { Init: a, Resp: b }
fresh: { a: { k: skey }, b: { m: text } }
messages:
  - a -> b: sign(k, a, b, vk(a))
  - b -> a: enc(m, b, ltk(a,b)), hash(m)
