# The responder cannot tell that the element which it is sent is the power of one random exponent.
protocol: received-rndx
roles:
  Init:
    self: a
    vars: { a: name, b: name, x: rndx, y: rndx }
    fresh: [x]
    trace:
      - send: g^x
      - recv: g^y, sign(a, b, hash(g^(x*y)), sk(b))
  Resp:
    self: b
    vars: { a: name, b: name, x: rndx, y: rndx }
    fresh: [y]
    trace:
      - recv: g^x
      - send: g^y, sign(a, b, hash(g^(x*y)), sk(b))
goals:
  g:
    if: Init2(n, a = a, b = b, x = x) and Non(sk(b))
    then: exists m. Resp2(m, a = a, b = b, x = x)
