# The key ca belongs to neither party, so it does not tell them apart.
protocol: selfie-dh
parties: { C: c, S: s }
vars: { psk: skey, ca: akey }
knows: { c: [psk], s: [psk] }
fresh: { c: {x: rndx}, s: {y: rndx} }
messages:
  - c -> s: g^x
  - s -> c: g^y, mac("server", ca, g^x, g^y, psk)
  - c -> s: mac("client", g^x, g^y, psk)
