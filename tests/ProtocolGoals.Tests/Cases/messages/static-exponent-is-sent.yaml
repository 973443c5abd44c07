# Dump sends the static exponent.
protocol: static-exp-sent
roles:
  A:
    self: a
    vars: { a: name, x: rndx, s: rndx, m: text }
    knows: [g^s]
    fresh: [m, x]
    trace:
      - send: g^x, enc(m, hash(g^(x*s)))
  B:
    self: b
    vars: { b: name, x: expt, s: rndx, m: text }
    knows: [s]
    trace:
      - recv: g^x, enc(m, hash(g^(x*s)))
  Dump:
    self: b
    vars: { b: name, s: rndx }
    knows: [s]
    trace:
      - recv: ("debug")
      - send: s
