# A rule protects one name of a bltk key, and the run may have the two the other way round.
protocol: exchanged-member-secrecy
roles:
  Gate:
    self: s
    vars: { s: name, a: name, b: name, n: nonce }
    trace:
      - recv: n
      - send: enc(n, bltk(a, b))
  Client:
    vars: { a: name, b: name, n: nonce, t: text }
    fresh: [n, t]
    trace:
      - send: n
      - recv: enc(n, bltk(a, b))
      - send: enc(t, pk(b))
rules:
  first-is-vetted:
    if: Gate2(m, s = s, a = a)
    then: Non(inv(pk(a)))
goals:
  weak:
    if: Client3(c, a = a, b = b, n = n, t = t) and Non(bltk(a, b)) and Lsn(l, t)
    then: false
  strong:
    if: Client3(c, a = a, b = b, n = n, t = t) and Non(bltk(a, b)) and Lsn(l, t) and Gate2(g, a = a, b = b, n = n)
    then: false
