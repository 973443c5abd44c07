# The gateway has two public powers, and checks a MAC under their product.
protocol: checks-with-public-powers
roles:
  A:
    self: a
    vars: { a: name, gw: name, sa: rndx, sb: rndx, n: nonce }
    knows: [sa, g^sb]
    trace:
      - recv: gw, n
      - send: mac(a, gw, n, hash(g^sa, g^sb, g^(sa*sb)))
  Gw:
    self: gw
    vars: { a: name, gw: name, sa: rndx, sb: rndx, n: nonce }
    knows: [g^sa, g^sb]
    fresh: [n]
    trace:
      - send: gw, n
      - recv: mac(a, gw, n, hash(g^sa, g^sb, g^(sa*sb)))
      - send: a, gw, n, mac(a, gw, n, hash(g^sa, g^sb, g^(sa*sb)))
  B:
    self: b
    vars: { a: name, b: name, gw: name, sa: rndx, sb: rndx, n: nonce }
    knows: [g^sa, sb]
    trace:
      - recv: a, gw, n, mac(a, gw, n, hash(g^sa, g^sb, g^(sa*sb)))
