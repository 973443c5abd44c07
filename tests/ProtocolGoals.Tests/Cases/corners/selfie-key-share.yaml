# A party may share its key with itself, and not with its peer.
protocol: selfie-uks
parties: { Init: a, Resp: b }
vars: { psk: skey }
knows: { a: [psk], b: [psk] }
fresh: { a: { x: rndx }, b: { y: rndx } }
let: { k: hash(g^(x*y), psk) }
messages:
  - a -> b: g^x
  - b -> a: g^y, mac("r", g^x, g^y, k)
  - a -> b: mac("i", g^x, g^y, k)
