# The two roles derive their key k in different ways.
protocol: keys-differ
roles:
  Init:
    self: a
    vars: { a: name, b: name, x: rndx, y: expt }
    fresh: [x]
    let: { k: hash(g^(x*y), a, b) }
    trace:
      - send: a, g^x
      - recv: sign("r", g^x, g^y, a, sk(b))
      - send: sign("i", g^x, g^y, b, sk(a))
  Resp:
    self: b
    vars: { a: name, b: name, x: expt, y: rndx }
    fresh: [y]
    let: { k: hash(g^(x*y), b, a) }
    trace:
      - recv: a, g^x
      - send: sign("r", g^x, g^y, a, sk(b))
      - recv: sign("i", g^x, g^y, b, sk(a))
