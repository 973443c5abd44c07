# A look-alike makes the value, and another run of the hypothesis passes it on.
protocol: recast-pins
roles:
  A:
    self: a
    vars: { a: name, v: nonce }
    trace:
      - send: ("m", v)
  B:
    self: b
    vars: { b: name, v: nonce }
    fresh: [v]
    trace:
      - send: ("m", v)
  R:
    vars: { x: nonce, y: nonce }
    trace:
      - recv: x
      - send: ("r", y)
goals:
  weak:
    if: A1(n, v = v) and R2(r, y = v)
    then: exists m. A1(m, v = v) and OwnRun(m)
  strong:
    if: A1(n, v = v) and R2(r, x = v, y = v)
    then: exists m. A1(m, v = v) and OwnRun(m)
