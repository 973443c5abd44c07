# Any holder of the group key can answer, so the holder of the private key need not have run.
protocol: chain1
parties: {A: a, B: b}
vars: {k: skey, e: akey}
knows: {a: [k, e], b: [k, inv(e)]}
fresh: {a: {n: nonce, m: text}}
messages:
  - a -> b: n
  - b -> a: mac(n, k)
  - a -> b: enc(m, e)
standard: true
---
protocol: chain3
parties: {A: a, B: b}
vars: {k: skey, s: rndx}
knows: {a: [k, g^s], b: [k, s]}
fresh: {a: {n: nonce, m: text, x: rndx}}
messages:
  - a -> b: n
  - b -> a: mac(n, k)
  - a -> b: g^x, enc(m, hash(g^(x*s)))
standard: true
