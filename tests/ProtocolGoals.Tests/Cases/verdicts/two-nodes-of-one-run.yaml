# One run satisfies both predicates, and the earlier one names what only the later event shows.
protocol: saved-attack-with-static-keys
parties: { Init: a, Resp: b }
vars: { sa: rndx, sb: rndx }
knows: { a: [sa, g^sb], b: [sb, g^sa] }
fresh: { a: { n: text, x: rndx }, b: { y: rndx } }
messages:
  - a -> b: g^x, n
  - b -> a: g^y, g^sa, g^sb
goals:
  two-nodes:
    if: Init2(here, n = n) and Init1(there, n = n, sa = sa, sb = sb)
    then: false
    expect: violated
