# A name in the challenge does not stop a reflection.
protocol: reflection-despite-name
parties: { A: a, B: b }
vars: { psk: skey }
knows: { a: [psk], b: [psk] }
fresh: { a: [na] }
messages:
  - a -> b: enc(na, a, psk)
  - b -> a: mac(na, psk)
