# A plain role predicate also holds of the run with the names of its key exchanged.
protocol: hypothesis-exchanged
roles:
  P:
    self: a
    vars: { a: name, b: name }
    trace:
      - send: enc("hi", bltk(a, b))
goals:
  weak:
    if: P1(n, a = x, b = y)
    then: exists m. P1(m, a = x, b = y) and OwnRun(m)
  strong:
    if: P1(n, a = x, b = y) and P1(k, a = y, b = x) and OwnRun(k) and n = k
    then: exists m. P1(m, a = x, b = y) and OwnRun(m)
