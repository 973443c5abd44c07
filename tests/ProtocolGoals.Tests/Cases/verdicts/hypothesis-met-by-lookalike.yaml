# A run of B satisfies the hypothesis, and is not A's own.
protocol: hypothesis-lookalike
roles:
  A:
    self: a
    vars: { a: name, s: text }
    trace:
      - recv: s
  B:
    self: b
    vars: { b: name, s: text }
    trace:
      - recv: s
      - send: hash(s)
goals:
  weak:
    if: A1(n, s = s)
    then: exists p. A1(p) and OwnRun(p)
    expect: violated
  strong:
    if: A1(n, s = s) and B2(m) and Col(n, m)
    then: exists p. A1(p) and OwnRun(p)
    expect: violated
