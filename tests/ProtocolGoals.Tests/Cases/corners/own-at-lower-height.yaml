# Only the lower of two predicates asks for the role's own run.
protocol: own-at-lower-height
roles:
  P:
    self: a
    peers: { V: b }
    vars: { a: name, b: name, k: skey }
    trace:
      - send: ("start")
      - send: enc(a, b, k)
  Q:
    self: q
    vars: { q: name, c: name, d: name, k: skey }
    trace:
      - send: ("start")
      - send: enc(c, d, k)
  V:
    self: b
    vars: { a: name, b: name, k: skey }
    knows: [k]
    trace:
      - recv: enc(a, b, k)
goals:
  two:
    if: V1(v, b = y, k = k) and Non(k)
    then: exists n, m. P1(n, b = y) and P2(m) and Col(n, m)
  one:
    if: V1(v, b = y, k = k) and Non(k)
    then: exists n. P1(n, b = y)
