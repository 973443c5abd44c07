# One run of B satisfies each hypothesis, in whatever order it names the two roles.
protocol: merge
roles:
  A:
    self: a
    vars: { a: name, s: text }
    fresh: [s]
    trace:
      - send: s
      - recv: hash(s)
  B:
    self: b
    vars: { b: name, s: text }
    fresh: [s]
    trace:
      - send: s
      - recv: hash(s)
goals:
  ab:
    if: A1(n, s = s) and B1(m, s = s) and OwnRun(m)
    then: false
    expect: violated
  ba:
    if: B1(m, s = s) and OwnRun(m) and A1(n, s = s)
    then: false
    expect: violated
  a2b1:
    if: B1(m, s = s) and OwnRun(m) and A2(n, s = s)
    then: false
    expect: violated
  a2b2:
    if: B2(m, s = s) and OwnRun(m) and A2(n, s = s)
    then: false
    expect: violated
---
protocol: conjunct-order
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
goals:
  ab:
    if: A1(n, s = s) and B1(m, s = s) and OwnRun(m)
    then: exists p. A1(p) and OwnRun(p)
    expect: violated
  ba:
    if: B1(m, s = s) and OwnRun(m) and A1(n, s = s)
    then: exists p. A1(p) and OwnRun(p)
    expect: violated
