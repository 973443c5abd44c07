# A learns that S ran only from a ticket that it cannot open.
protocol: ticket-is-read
roles:
  A:
    self: a
    vars: { a: name, b: name, s: name, n: nonce }
    fresh: [n]
    trace:
      - send: a, b, n
      - recv: enc(n, a, ltk(b, s))
  S:
    self: s
    vars: { a: name, b: name, s: name, n: nonce }
    trace:
      - recv: a, b, n
      - send: enc(n, a, ltk(b, s))
goals:
  g:
    if: A2(x, a = a, b = b, s = s, n = n) and Non(ltk(b, s))
    then: exists y. S2(y, a = a, n = n)
---
# A takes the key that it is sent for the one inside its ticket.
protocol: key-inside-ticket
roles:
  A:
    self: a
    vars: { a: name, b: name, s: name, k: skey, m: text }
    knows: ["enc(k, a, ltk(b, s))"]
    fresh: [m]
    trace:
      - recv: k
      - send: enc(k, a, ltk(b, s)), enc(m, k)
  B:
    self: b
    vars: { a: name, b: name, s: name, k: skey, m: text }
    trace:
      - recv: enc(k, a, ltk(b, s)), enc(m, k)
goals:
  g:
    if: A2(x, k = k, m = m) and A2(y, k = k2, m = m2) and B1(z, b = b, s = s, k = k3, m = m) and Non(ltk(b, s))
    then: exists w. A1(w, k = k3)
