# A key that Init is sent opens what it starts with, and what is inside occurs in no message.
protocol: crash-known-inner
roles:
  Serv:
    self: s
    vars: { a: name, b: name, s: name, na: nonce }
    trace:
      - recv: (a, b, na)
      - send: enc(na, b, ltk(b, s), ltk(a, s))
  Init:
    self: a
    knows: ["enc(enc(t, pk(s)), ltk(b, s))"]
    vars: { a: name, b: name, s: name, na: nonce, t: text }
    fresh: [na]
    trace:
      - send: (a, b, na)
      - recv: enc(na, b, ltk(b, s), ltk(a, s))
