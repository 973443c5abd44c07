# The peer is sent the initiator's key only in the last message.
protocol: own-key-sent-late
parties: { Init: a, Resp: b }
vars: { psk: skey, ka: akey }
knows: { a: [psk, ka, inv(ka)], b: [psk] }
fresh: { a: [na], b: [nb] }
messages:
  - a -> b: na
  - b -> a: enc("r", na, nb, psk)
  - a -> b: enc(ka, sign(na, nb, inv(ka)), psk)
