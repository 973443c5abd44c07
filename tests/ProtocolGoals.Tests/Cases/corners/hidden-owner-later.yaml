# The run of the hypothesis goes on as a branch that does not show its owner.
protocol: hidden-owner-later
roles:
  A:
    self: a
    vars: { a: name, s: text }
    fresh: [s]
    trace:
      - send: (a, hash(s))
  B:
    self: b
    vars: { b: name, s: text }
    trace:
      - send: (b, hash(s))
      - recv: ("go")
  C:
    self: a
    vars: { a: name, p: name, s: text }
    trace:
      - send: (p, hash(s))
      - recv: ("go")
      - send: s
goals:
  err:
    if: A1(n, a = x, s = s) and B2(m, s = s) and Lsn(l, s)
    then: false
  err2:
    if: A1(n, a = x, s = s) and B2(m, s = s) and C3(r, s = s)
    then: false
  err3:
    if: A1(n, a = x) and B2(m) and C3(r) and Col(n, m) and Col(m, r)
    then: false
