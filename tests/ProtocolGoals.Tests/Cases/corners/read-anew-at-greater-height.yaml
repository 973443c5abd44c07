# The two predicates of the guarantee may read the product in two ways.
protocol: read-anew-at-greater-height
roles:
  P:
    self: a
    vars: { a: name, p: rndx, q: rndx }
    trace:
      - send: g^(p*q)
      - send: g^p
  Q:
    vars: { p: rndx, q: rndx }
    trace:
      - send: ("q", g^p, g^q)
        guarantee: exists n, k. P1(n, p = p, q = q) and P2(k) and Col(n, k)
goals:
  own:
    if: Q1(z, p = x)
    then: exists m. P2(m, p = x)
