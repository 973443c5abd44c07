# The shared key is safe in every run, and the model accepts that no peer is dishonest.
protocol: impersonation-by-key-always-safe
parties: { Init: a, Resp: b }
vars: { psk: skey }
knows: { a: [psk], b: [psk] }
always-uncompromised: [psk]
fresh: { a: { x: rndx }, b: { y: rndx } }
let: { k: hash(g^(x*y)) }
messages:
  - a -> b: sign(b, g^x, sk(a))
  - b -> a: g^y, mac("r", a, b, g^x, g^y, psk)
accept: [NoDishonestPeer]
