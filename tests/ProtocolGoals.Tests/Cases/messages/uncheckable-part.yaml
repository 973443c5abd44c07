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
---
# The notary signs what it cannot read, and so would sign anything.
protocol: notary-by-hand
roles:
  Notary:
    self: a
    vars: { a: name, b: name, m: text }
    trace:
      - recv: enc(m, pk(b))
      - send: sign(enc(m, pk(b)), sk(a))
  Prover:
    self: a
    vars: { a: name, b: name, n: nonce }
    trace:
      - recv: n
      - send: sign(n, b, sk(a))
  Verifier:
    self: b
    vars: { a: name, b: name, n: nonce }
    fresh: [n]
    trace:
      - send: n
      - recv: sign(n, b, sk(a))
goals:
  g:
    if: Verifier2(v, a = a, b = b, n = n) and Non(sk(a))
    then: exists p. Prover2(p, a = a, b = b, n = n)
