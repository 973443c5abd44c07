# Nothing authenticates the exchange but a context string that no message carries.
protocol: context-taken-for-secret
roles:
  C:
    self: a
    vars: { a: name, b: name, info: text, x: rndx, y: expt, m: text }
    fresh: [x, m]
    let: { k: 'hash(g^(x*y), info)' }
    trace:
      - send: (a, g^x)
      - recv: g^y
      - send: enc(a, b, m, k)
  S:
    self: b
    vars: { a: name, b: name, info: text, x: expt, y: rndx, m: text }
    fresh: [y]
    let: { k: 'hash(g^(x*y), info)' }
    trace:
      - recv: (a, g^x)
      - send: g^y
      - recv: enc(a, b, m, k)
standard: true
