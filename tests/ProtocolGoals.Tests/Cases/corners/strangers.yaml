# Abort is a branch of both other roles, which are strangers to each other.
protocol: strangers
roles:
  Abort:
    self: a
    vars: { a: name, n: nonce }
    trace:
      - send: sign(n, sk(a))
      - send: ("abort")
  Resp:
    self: a
    peers: { Init: b }
    vars: { a: name, b: name, n: nonce }
    trace:
      - send: sign(n, sk(a))
      - send: ("resp", b)
  Init:
    self: a
    vars: { a: name, n: nonce }
    trace:
      - send: sign(n, sk(a))
      - send: ("init")
  V:
    self: v
    vars: { v: name, a: name, n: nonce }
    trace:
      - recv: sign(n, sk(a))
goals:
  weak:
    if: V1(p, a = a, n = n) and Non(sk(a))
    then: exists m. Init1(m, a = a, n = n) and OwnRun(m)
  strong:
    if: V1(p, a = a, n = n) and Non(sk(a)) and Resp2(r, a = a, n = n)
    then: exists m. Init1(m, a = a, n = n) and OwnRun(m)
