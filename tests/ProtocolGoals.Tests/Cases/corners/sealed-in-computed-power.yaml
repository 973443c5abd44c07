# Resp has s only in a power, and in another that it could compute from that one.
protocol: sealed-in-computed-power
parties: { Init: a, Resp: b }
vars: { s: rndx, t: rndx, x: rndx }
knows: { a: [s], b: [x, g^(s*t), g^(s*t*x)] }
pen-non-orig: [s]
messages:
  - a -> b: s
goals:
  came-from-init:
    if: Resp1(n)
    then: exists m. Init1(m)
