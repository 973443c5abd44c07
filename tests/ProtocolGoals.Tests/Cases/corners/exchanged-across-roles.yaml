# A branch does not stand for both readings of a bltk key.
protocol: exchanged-across-roles
roles:
  Other:
    self: s
    vars: { s: name, a: name, b: name, n: nonce }
    trace:
      - recv: n
      - send: enc(n, s, bltk(a, b))
      - send: ("other")
  Gate:
    self: s
    vars: { s: name, a: name, b: name, n: nonce }
    trace:
      - recv: n
      - send: enc(n, s, bltk(a, b))
  Client:
    vars: { a: name, b: name, s: name, n: nonce }
    fresh: [n]
    trace:
      - send: n
      - recv: enc(n, s, bltk(a, b))
goals:
  weak:
    if: Client2(c, a = a, b = b, n = n) and Non(bltk(a, b))
    then: exists m. Gate2(m, a = a, b = b, n = n) and OwnRun(m)
  strong:
    if: Client2(c, a = a, b = b, n = n) and Non(bltk(a, b)) and Gate2(g, a = b, b = a, n = n)
    then: exists m. Gate2(m, a = a, b = b, n = n) and OwnRun(m)
