# One Component gives the whole of another its value, whichever stands first.
protocol: components-in-any-order
roles:
  R:
    vars: {a: text, b: text, k: skey}
    trace:
      - recv: (enc(a, b, k), hash(a, b))
  S:
    vars: {a: text, b: text, k: skey}
    trace:
      - recv: (enc(a, b, k), hash(a))
goals:
  hashed-field:
    if: R1(n, a, b, k) and m = (enc(a, b, k), hash(a, b))
    then: exists f, body. Component(f, body) and Component(enc(body, k), m) and Component(hash(f), m)
  hashed-field-reordered:
    if: R1(n, a, b, k) and m = (enc(a, b, k), hash(a, b))
    then: exists f, body. Component(enc(body, k), m) and Component(f, body) and Component(hash(f), m)
  true-field:
    if: S1(n, a, b, k) and m = (enc(a, b, k), hash(a))
    then: exists f, body. Component(f, body) and Component(enc(body, k), m) and Component(hash(f), m)
  true-field-reordered:
    if: S1(n, a, b, k) and m = (enc(a, b, k), hash(a))
    then: exists f, body. Component(enc(body, k), m) and Component(f, body) and Component(hash(f), m)
  both-parts:
    if: R1(n, a, b, k)
    then: exists w. Component(a, w) and Component(b, w)
