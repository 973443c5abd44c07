# One run meets both predicates, with its given value and the one in its second event apart.
protocol: merge-given
roles:
  Relay:
    self: a
    vars: { a: name, b: name, c: name, n: nonce }
    knows: [b]
    fresh: [n]
    trace:
      - send: (a, n)
      - recv: sign(n, sk(c))
      - send: enc(n, pk(b))
  Direct:
    self: a
    vars: { a: name, b: name, n: nonce }
    knows: [b]
    fresh: [n]
    trace:
      - send: (a, n)
      - recv: sign(n, sk(b))
goals:
  weak:
    if: Relay1(p, b = y, n = n) and Direct2(q, b = x, n = n)
    then: x = y
  strong:
    if: Relay2(r, n = n) and Relay1(p, b = y, n = n) and Direct2(q, b = x, n = n)
    then: x = y
  weak-col:
    if: Relay1(p, b = y) and Direct2(q, b = x) and Col(p, q)
    then: x = y
  strong-col:
    if: Relay2(r) and Relay1(p, b = y) and Direct2(q, b = x) and Col(r, p) and Col(p, q)
    then: x = y
  vac:
    if: Relay1(p, b = y, n = n) and Direct2(q, b = x, n = n) and x != y
    then: false
  vac-strong:
    if: Relay2(r, n = n) and Relay1(p, b = y, n = n) and Direct2(q, b = x, n = n) and x != y
    then: false
