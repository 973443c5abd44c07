# Two runs with one trace differ in which name of a bltk key is which.
protocol: exchanged-member-plain
roles:
  Gate:
    self: s
    vars: { s: name, a: name, b: name, n: nonce }
    trace:
      - recv: n
      - send: enc(n, bltk(a, b))
  Client:
    vars: { a: name, b: name, n: nonce }
    fresh: [n]
    trace:
      - send: n
      - recv: enc(n, bltk(a, b))
goals:
  weak:
    if: Client2(c, a = a, b = b, n = n) and Non(bltk(a, b))
    then: exists m, s. Gate2(m, s = s, a = b, b = a, n = n)
  mirror:
    if: Client2(c, a = a, b = b, n = n) and Non(bltk(a, b))
    then: exists m, s. Gate2(m, s = s, a = a, b = b, n = n)
  strong:
    if: Client2(c, a = a, b = b, n = n) and Non(bltk(a, b)) and Gate2(g, a = a, b = b, n = n)
    then: exists m, s. Gate2(m, s = s, a = b, b = a, n = n)
  caveat-ab:
    if: Client2(c, a = a, b = b, n = n) and Non(bltk(a, b))
    then: exists m. Gate2(m, a = a, b = b, n = n)
  caveat-ba:
    if: Client2(c, a = a, b = b, n = n) and Non(bltk(a, b))
    then: exists m. Gate2(m, a = b, b = a, n = n)
