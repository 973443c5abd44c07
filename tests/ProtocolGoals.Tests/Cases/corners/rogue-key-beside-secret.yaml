# The static key stands beside the secret, and is not hashed into it.
protocol: rogue-key-beside-secret
parties: { Init: a, Resp: b }
vars: { sa: rndx, sb: rndx }
knows: { a: [sa, g^sb], b: [sb, g^sa] }
fresh: { a: { x: rndx, m: text } }
messages:
  - b -> a: enc(g^sa, hash(g^(sa*sb)), pk(a))
  - a -> b: g^x, enc(m, hash(g^(x*sb)))
