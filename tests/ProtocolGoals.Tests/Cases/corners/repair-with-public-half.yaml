# B has only the public half of kx, so it can read nothing that is sent under it.
protocol: repair-with-public-half
roles:
  A:
    self: a
    vars: { a: name, b: name, nb: nonce, kx: akey }
    knows: [kx]
    trace:
      - recv: nb, a
      - send: enc(nb, a, kx)
      - recv: sign("ok", a, sk(b))
  B:
    self: b
    vars: { a: name, b: name, nb: nonce, kx: akey }
    knows: [kx]
    fresh: [nb]
    trace:
      - send: nb, a
      - recv: enc(nb, a, kx)
      - send: sign("ok", a, sk(b))
goals:
  recent:
    if: A3(n, a = a, b = b) and Non(sk(b))
    then: exists m. B3(m, a = a, b = b) and Prec(n@2, m@2)
