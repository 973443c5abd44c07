# Only one role derives the key that binds no name.
protocol: exporter-of-one-role
roles:
  Init:
    self: a
    vars: { a: name, b: name, x: rndx, y: expt }
    fresh: [x]
    let: { k: 'hash(g^(x*y), a, b)', exporter: 'hash("exp", g^(x*y))' }
    trace:
      - send: g^x
      - recv: g^y, sign(g^y, g^x, sk(b))
      - send: sign("i", g^x, g^y, sk(a))
  Resp:
    self: b
    vars: { a: name, b: name, x: expt, y: rndx }
    fresh: [y]
    let: { k: 'hash(g^(x*y), a, b)' }
    trace:
      - recv: g^x
      - send: g^y, sign(g^y, g^x, sk(b))
      - recv: sign("i", g^x, g^y, sk(a))
standard: true
