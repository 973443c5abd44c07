# A product that the role only receives does not show that it has the exponent.
protocol: received-power-with-product
roles:
  A:
    self: a
    vars: { a: name, b: name, sb: rndx, e: expt, x: rndx, m: text }
    fresh: [x, m]
    trace:
      - recv: enc(g^sb, b, pk(a)), g^(sb*e)
      - send: g^x, enc(m, hash(g^(x*sb)))
  B:
    self: b
    knows: [sb]
    vars: { a: name, b: name, sb: rndx, e: rndx, x: expt, m: text }
    fresh: [e]
    trace:
      - send: enc(g^sb, b, pk(a)), g^(sb*e)
      - recv: g^x, enc(m, hash(g^(x*sb)))
