# A look-alike seems to be the origin of a value that the hypothesis gives none.
protocol: recast-origin
roles:
  A:
    self: a
    vars: { a: name, u: nonce, v: nonce, w: nonce }
    trace:
      - recv: (u, hash(v))
      - send: w
  C:
    self: c
    vars: { c: name, u: nonce, v: nonce }
    trace:
      - recv: (u, hash(v))
      - send: v
goals:
  weak:
    if: A2(n, u = u, v = v) and Unq(v)
    then: exists m. A2(m) and OwnRun(m)
  strong:
    if: A2(n, u = u, v = v) and Unq(v) and u = v
    then: exists m. A2(m) and OwnRun(m)
