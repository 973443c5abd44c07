# The adversary may choose x itself, so revealing it changes nothing.
protocol: lg
roles:
  Resp:
    self: b
    vars: { b: name, x: rndx, y: rndx, s: text }
    fresh: [y, s]
    trace:
      - recv: g^x
      - send: g^y, enc(s, hash(g^(x*y)))
      - recv: hash(s, "ack")
  Eph:
    self: a
    vars: { a: name, x: rndx, y: expt, s: text }
    assume: [Ugen(x)]
    trace:
      - send: g^x
      - recv: g^y, enc(s, hash(g^(x*y)))
      - send: hash(s, "ack")
goals:
  plain:
    if: Resp3(n, x = x, s = s)
    then: exists m. Eph3(m, s = s)
    expect: violated
  leak:
    if: Resp3(n, x = x, s = s) and RevealedAfter(x, n)
    then: exists m. Eph3(m, s = s)
    expect: violated
