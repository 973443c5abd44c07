# Whoever has the initiator's wrapping key has its static exponent, with which it can pose as the responder.
protocol: wrapped-static-key
parties: { Init: a, Resp: b }
vars: { sa: rndx, sb: rndx, kek: skey }
knows: { a: [kek, "enc(sa, kek)", g^sb], b: [sb, g^sa] }
fresh: { a: { na: nonce } }
messages:
  - a -> b: na
  - b -> a: hash("r", na, g^sa, g^sb, g^(sa*sb))
