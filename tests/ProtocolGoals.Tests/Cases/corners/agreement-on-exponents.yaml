# CPSA's syntax needs an equation to give the peer's exponent.
protocol: agreement-on-exponents
standard: true
parties: {C: c, S: s}
vars: {psk: skey, x: rndx}
knows: {c: [psk, g^x], s: [psk, x]}
fresh: {c: {y: rndx, m: text}, s: {z: rndx}}
always-uncompromised: [psk]
let: {K: 'hash(psk, g^(y*z))'}
messages:
  - c -> s: g^y, mac(c, s, g^y, psk)
  - s -> c: g^z, mac(s, c, g^z, g^y, K)
  - c -> s: enc(m, K)
