# A dishonest party registers a power of B's key with A, and the same power of A's key with B. Both then have one key.
protocol: rogue-key
parties: { A: a, B: b }
vars: { sa: rndx, sb: rndx }
knows: { a: [sa, g^sb], b: [sb, g^sa] }
fresh: { a: [m] }
let: { K: hash(g^(sa*sb)) }
messages:
  - a -> b: enc(m, K)
goals:
  g:
    if: A1(n, sa = sa, sb = meant, K = k) and B1(o, sb = sb, K = k) and Non(sa) and Non(sb) and Fact(neq, sa, sb)
    then: meant = sb
---
# Here only the named key depends on the static keys.
protocol: rogue-key-only-in-let
parties: { Init: a, Resp: b }
vars: { sa: rndx, sb: rndx }
knows: { a: [sa, g^sb], b: [sb, g^sa] }
fresh: { a: { x: rndx }, b: { y: rndx } }
let: { k: "hash(g^(x*sb), g^(y*sa))" }
messages:
  - a -> b: g^x
  - b -> a: g^y
goals:
  g:
    if: Init2(n, sa = sa, sb = sb, k = k) and Resp2(m, sa = sa2, sb = sb2, k = k) and Non(sa) and Non(sb) and Non(sb2)
    then: sa = sa2
