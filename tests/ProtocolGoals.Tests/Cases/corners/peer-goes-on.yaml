# The role that the goal asks for goes on where the role of the hypothesis stops.
protocol: peer-goes-on
roles:
  P:
    self: a
    vars: { a: name, b: name, k: skey, s: text }
    knows: [b]
    trace:
      - send: enc(s, k)
      - send: enc(k, pk(a))
      - send: sign("P", sk(a))
  Q:
    self: a
    vars: { a: name, b: name, k: skey, s: text }
    trace:
      - send: enc(s, k)
      - send: enc(k, pk(b))
  R:
    self: a
    peers: { P: b }
    vars: { a: name, b: name, c: name, k: skey, s: text }
    trace:
      - send: enc(s, k)
      - send: enc(k, pk(c))
      - send: enc(k, pk(b))
  Z:
    vars: { z: rndx }
    trace:
      - send: g^z
rules:
  r:
    if: P1(p, s = s, a = x)
    then: Non(inv(pk(x)))
goals:
  g:
    if: Q2(w) and OwnRun(w) and R1(p, s = s, a = x) and P2(q, s = s, a = x, b = y) and Col(p, q) and Col(w, p)
    then: exists m. R1(m, s = s, b = x)
