# P sends a value that it has only inside a part which it cannot open.
protocol: sends-what-it-cannot-open
roles:
  P:
    self: a
    vars: { a: name, c: name, k: skey, s: text }
    trace:
      - recv: enc(s, pk(c))
      - send: enc("k", k)
      - send: enc(s, pk(a))
  Q:
    self: a
    vars: { a: name, k: skey, s: text }
    trace:
      - recv: enc(s, pk(a))
      - send: enc("k", k)
      - send: sign("Q", sk(a))
  R:
    self: a
    vars: { a: name, b: name, s: text }
    knows: [b]
    trace:
      - recv: enc(s, pk(a))
      - send: ("R")
goals:
  g:
    if: P2(p, s = s, c = x) and R1(q, s = s, b = x) and Col(p, q) and Non(inv(pk(x)))
    then: exists m. P2(m, s = s, a = x)
