# Plain predicates compare events alone, so they hold of a branch that does not show its owner.
protocol: hidden-owner
roles:
  A:
    self: a
    vars: { a: name, b: name }
    trace:
      - send: (a, b)
      - send: ("a")
  B:
    self: a
    vars: { a: name, b: name }
    trace:
      - send: (b, a)
      - send: ("b")
  C:
    self: a
    vars: { a: name, p: name, q: name }
    trace:
      - send: (p, q)
      - send: ("c")
goals:
  weak:
    if: A1(n, a = x, b = y)
    then: exists m. B1(m, a = y, b = x)
  strong:
    if: A1(n, a = x, b = y) and C2(r) and Col(n, r)
    then: exists m. B1(m, a = y, b = x)
