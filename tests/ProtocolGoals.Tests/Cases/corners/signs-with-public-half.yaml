# The key of sign is written as the public half of its pair.
protocol: signing-key-variable
parties: { Init: a, Resp: b }
vars: { ska: akey }
knows: { a: [ska], b: [inv(ska)] }
fresh: { a: { k: skey }, b: { m: text } }
messages:
  - a -> b: sign(k, a, b, ska)
  - b -> a: enc(m, k)
