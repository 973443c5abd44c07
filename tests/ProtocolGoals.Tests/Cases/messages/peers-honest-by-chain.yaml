# One rule states a fact of every run, and another makes that a protection.
protocol: rule4
parties: { Init: a, Resp: b }
fresh: { a: [na], b: [nb] }
messages:
  - a -> b: enc(na, a, pk(b))
  - b -> a: enc(na, nb, pk(a))
  - a -> b: enc(nb, pk(b))
rules:
  enrol:
    if: Init1(n, b = b)
    then: Fact(enrolled, b)
  hsm:
    if: "forall b: name. Fact(enrolled, b)"
    then: Non(inv(pk(b)))
goals:
  auth:
    if: Resp3(n, a = a, b = b, nb = nb) and Non(inv(pk(a)))
    then: exists m. Init3(m, a = a, b = b, nb = nb)
---
protocol: guar
roles:
  Init:
    self: a
    vars: { a: name, b: name, na: nonce, nb: nonce }
    fresh: [na]
    trace:
      - send: enc(na, a, pk(b))
        rely: Fact(enrolled, b)
      - recv: enc(na, nb, pk(a))
      - send: enc(nb, pk(b))
  Resp:
    self: b
    vars: { a: name, b: name, na: nonce, nb: nonce }
    fresh: [nb]
    trace:
      - recv: enc(na, a, pk(b))
      - send: enc(na, nb, pk(a))
      - recv: enc(nb, pk(b))
rules:
  hsm:
    if: "forall b: name. Fact(enrolled, b)"
    then: Non(inv(pk(b)))
goals:
  auth:
    if: Resp3(n, a = a, b = b, nb = nb) and Non(inv(pk(a)))
    then: exists m. Init3(m, a = a, b = b, nb = nb)
---
protocol: chanrule
roles:
  C:
    self: c
    vars: { c: name, s: name, ch: chan, tok: text }
    knows: [tok]
    trace:
      - send: (c, tok) over ch
        rely: Fact(tls, ch)
  S:
    self: s
    vars: { c: name, s: name, ch: chan, tok: text }
    knows: [tok]
    trace:
      - recv: (c, tok) over ch
rules:
  tls:
    if: "forall ch: chan. Fact(tls, ch)"
    then: Conf(ch)
goals:
  g:
    if: S1(n, c = c, tok = tok, ch = ch) and Pnon(tok) and Conf(ch)
    then: exists m. C1(m, c = c, ch = ch)
  sec:
    if: C1(n, tok = tok) and Pnon(tok) and Lsn(m, tok)
    then: false
