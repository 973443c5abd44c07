# In the second protocol, Checker accepts any message.
protocol: v1
roles:
  Signer:
    self: a
    vars: { a: name, m: text }
    trace:
      - send: sign(m, sk(a))
  Login:
    self: a
    vars: { a: name, b: name, n: nonce }
    trace:
      - recv: (b, n)
      - send: sign(b, n, sk(a))
  Checker:
    self: b
    vars: { a: name, b: name, m: text }
    trace:
      - recv: sign(m, sk(a))
goals:
  origin:
    if: Checker1(n, a = a, m = m) and Non(sk(a))
    then: exists o. Signer1(o, a = a, m = m)
---
protocol: v2
roles:
  Signer:
    self: a
    vars: { a: name, m: text }
    trace:
      - send: sign(m, sk(a))
  Login:
    self: a
    vars: { a: name, b: name, n: nonce }
    trace:
      - recv: (b, n)
      - send: sign(b, n, sk(a))
  Checker:
    self: b
    vars: { a: name, b: name, m: mesg }
    trace:
      - recv: sign(m, sk(a))
goals:
  origin:
    if: Checker1(n, a = a, m = m) and Non(sk(a))
    then: exists o. Signer1(o, a = a, m = m)
