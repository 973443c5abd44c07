# A rule refuses the generator, and an unrelated role calls its owner g.
protocol: generator-beside-party-g
roles:
  Owner:
    vars: {d: name, s: text, y: rndx}
    fresh: [s, y]
    trace:
      - send: (g^y, enc(s, pk(d)))
  Dev:
    self: d
    vars: {d: name, gy: base, x: rndx, s: text}
    fresh: [x]
    trace:
      - recv: (gy, enc(s, pk(d)))
      - send: (g^x, enc(s, hash(gy^x)))
  Gateway:
    self: g
    vars: {g: name}
    trace:
      - send: ("beacon", g)
rules:
  refuses-generator:
    if: Dev2(n, gy = g)
    then: false
goals:
  secrecy: {if: "Owner1(n, d = d, s = s) and Non(inv(pk(d))) and Lsn(l, s)", then: false}
