# Resp has s only in a product.
protocol: sealed-in-product
parties: { Init: a, Resp: b }
vars: { s: rndx, t: rndx }
knows: { a: [s], b: [s*t] }
pen-non-orig: [s]
messages:
  - a -> b: s
goals:
  came-from-init:
    if: Resp1(n)
    then: exists m. Init1(m)
