# The client checks a ticket under another party's key.
protocol: mac-ticket
roles:
  Serv:
    self: s
    vars: { a: name, b: name, s: name, na: nonce }
    trace:
      - recv: (a, b, na)
      - send: mac(a, na, ltk(b, s))
  Init:
    self: a
    vars: { a: name, b: name, s: name, na: nonce }
    fresh: [na]
    trace:
      - send: (a, b, na)
      - recv: mac(a, na, ltk(b, s))
---
protocol: enc-ticket
roles:
  Serv:
    self: s
    vars: { a: name, b: name, s: name, na: nonce }
    trace:
      - recv: (a, b, na)
      - send: enc(a, na, ltk(b, s))
  Init:
    self: a
    vars: { a: name, b: name, s: name, na: nonce }
    fresh: [na]
    trace:
      - send: (a, b, na)
      - recv: enc(a, na, ltk(b, s))
---
protocol: stek-ticket
roles:
  Serv:
    self: s
    knows: [stek]
    vars: { a: name, s: name, na: nonce, stek: skey }
    trace:
      - recv: (a, s, na)
      - send: enc(a, s, na, stek)
  Init:
    self: a
    vars: { a: name, s: name, na: nonce, stek: skey }
    fresh: [na]
    trace:
      - send: (a, s, na)
      - recv: enc(a, s, na, stek)
