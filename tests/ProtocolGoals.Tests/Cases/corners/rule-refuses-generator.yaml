# A rule refuses the generator as a share, and no other.
protocol: rule-refuses-generator
roles:
  Client:
    self: c
    vars: { c: name, s: name, y: rndx, x: rndx, m: text }
    knows: [g^y]
    fresh: [x, m]
    trace:
      - send: g^x, enc(m, hash(g^(x*y)))
  Lookup:
    self: s
    vars: { s: name, y: rndx, gx: base }
    knows: [y]
    trace:
      - recv: gx
      - send: gx^y
rules:
  generator-is-refused:
    if: Lookup2(n, gx = g)
    then: false
goals:
  secrecy:
    if: Client1(n, y = y, m = m) and Lsn(l, m) and Non(y)
    then: false
