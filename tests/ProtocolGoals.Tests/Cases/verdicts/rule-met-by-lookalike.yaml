# A guest's run satisfies the rule, so no administrator need have run.
protocol: rulelook
roles:
  Admin:
    self: a
    vars: { a: name, t: text }
    trace:
      - send: ("approve", t)
  Guest:
    self: c
    vars: { c: name, t: text }
    trace:
      - send: ("approve", t)
  Door:
    vars: { t: text }
    trace:
      - recv: t
rules:
  approved:
    if: Door1(n, t = t)
    then: exists m. Admin1(m, t = t)
goals:
  weak:
    if: Door1(n, t = t)
    then: exists m. Admin1(m, t = t) and OwnRun(m)
    expect: violated
  strong:
    if: Door1(n, t = t) and Guest1(k, t = t)
    then: exists m. Admin1(m, t = t) and OwnRun(m)
    expect: violated
---
protocol: rule-knows
roles:
  A:
    self: a
    peers: { Door: b }
    vars: { a: name, b: name, t: text }
    trace:
      - send: t
      - send: b
  B:
    self: a
    vars: { a: name, t: text }
    trace:
      - send: t
  Door:
    self: b
    vars: { b: name, t: text }
    trace:
      - recv: t
rules:
  r: { if: "Door1(n, t = t)", then: "exists m. A1(m, t = t)" }
goals:
  weak: { if: "Door1(n, t = t)", then: "exists m, b. A1(m, b = b)" }
  strong: { if: "Door1(n, t = t) and B1(q, t = t)", then: "exists m, b. A1(m, b = b)" }
