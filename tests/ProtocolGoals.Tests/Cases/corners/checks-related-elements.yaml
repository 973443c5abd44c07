# C cannot tell whether the third element is made from the other two.
protocol: checks-related-elements
roles:
  A:
    self: a
    vars: { a: name, b: name, c: name, x: rndx }
    fresh: [x]
    trace:
      - send: sign("1", g^x, b, c, sk(a))
  B:
    self: b
    vars: { a: name, b: name, c: name, x: expt, y: rndx }
    fresh: [y]
    trace:
      - recv: sign("1", g^x, b, c, sk(a))
      - send: sign("1", g^x, b, c, sk(a)), sign("2", g^y, a, c, sk(b)), g^(x*y)
  C:
    self: c
    vars: { a: name, b: name, c: name, x: expt, y: expt, z: rndx, m: text }
    fresh: [z, m]
    trace:
      - recv: sign("1", g^x, b, c, sk(a)), sign("2", g^y, a, c, sk(b)), g^(x*y)
      - send: g^(x*z), g^(y*z), enc(m, hash(g^(x*y*z)))
