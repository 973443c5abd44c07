# Revealing the peer's ephemeral exponent does not assume that the peer made it.
protocol: leakdh
roles:
  Init:
    vars: { x: rndx, gy: base }
    fresh: [x]
    trace:
      - send: g^x
      - recv: gy
      - send: enc("ok", hash(gy^x))
  Resp:
    vars: { gx: base, y: rndx }
    fresh: [y]
    trace:
      - recv: gx
      - send: g^y
      - recv: enc("ok", hash(gx^y))
goals:
  plain:
    if: "forall x: rndx. Resp3(n, gx = g^x)"
    then: exists m. Init3(m)
    expect: violated
  leak:
    if: "forall x: rndx. Resp3(n, gx = g^x) and RevealedAfter(x, n)"
    then: exists m. Init3(m)
    expect: violated
