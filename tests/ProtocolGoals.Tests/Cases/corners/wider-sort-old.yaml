# The old protocol of a conversion, whose goals are written for it by hand.
protocol: wider-sort-old
roles:
  Init:
    self: a
    vars: { a: name, b: name, x: nonce }
    fresh: [x]
    trace:
      - send: sign(b, x, sk(a))
  Resp:
    self: b
    vars: { a: name, b: name, x: nonce }
    trace:
      - recv: sign(b, x, sk(a))
goals:
  origin:
    if: Resp1(n, a = a, b = b, x = x) and Non(sk(a))
    then: exists m. Init1(m, a = a, b = b, x = x)
