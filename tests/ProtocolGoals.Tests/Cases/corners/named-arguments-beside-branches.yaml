# A hand-written role never stands for one that takes named arguments only.
protocol: named-arguments-beside-branches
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
    named-arguments-only: true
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
    then: exists m. Init1(m, a = a, n = n)
  strong:
    if: V1(p, a = a, n = n) and Non(sk(a)) and Resp2(r, a = a, n = n)
    then: exists m. Init1(m, a = a, n = n)
