# Nothing shows whose each static exponent is.
protocol: kci-static-dh
roles:
  Init:
    self: a
    vars: { a: name, b: name, sa: rndx, sb: rndx, x: rndx, y: expt }
    fresh: [x]
    trace:
      - send: a, g^x
      - recv: g^y, mac("r", a, b, g^sa, g^sb, g^x, g^y, g^(sa*sb))
      - send: sign(g^x, g^y, b, sk(a))
  Resp:
    self: b
    vars: { a: name, b: name, sa: rndx, sb: rndx, x: expt, y: rndx }
    fresh: [y]
    trace:
      - recv: a, g^x
      - send: g^y, mac("r", a, b, g^sa, g^sb, g^x, g^y, g^(sa*sb))
      - recv: sign(g^x, g^y, b, sk(a))
