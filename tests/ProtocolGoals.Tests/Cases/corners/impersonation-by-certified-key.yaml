# A lists only its certificate, but computes with the exponent.
protocol: impersonation-by-certified-key
roles:
  A:
    self: a
    vars: { a: name, b: name, ca: name, sa: rndx, sb: rndx, y: expt, na: nonce }
    knows: ['sign(a, g^sa, sk(ca))', g^sb]
    fresh: [na]
    trace:
      - send: sign(a, g^sa, sk(ca)), na
      - recv: g^y, mac("b", a, b, na, g^y, hash(g^sa, g^sb, g^(sa*sb), g^(sa*y)))
  B:
    self: b
    vars: { a: name, b: name, ca: name, sa: expt, sb: rndx, y: rndx, na: nonce }
    knows: [sb]
    fresh: [y]
    trace:
      - recv: sign(a, g^sa, sk(ca)), na
      - send: g^y, mac("b", a, b, na, g^y, hash(g^sa, g^sb, g^(sa*sb), g^(sa*y)))
