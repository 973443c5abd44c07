# A1 also holds of a run of B, which the rule does not bind.
protocol: ownrule
roles:
  A:
    self: a
    vars: { a: name, k: akey, s: text }
    trace:
      - send: a, enc(s, k)
  B:
    self: b
    vars: { b: name, k: akey, s: text }
    trace:
      - send: b, enc(s, k)
      - send: b
rules:
  r:
    if: A1(n, k = k) and OwnRun(n)
    then: Non(inv(k))
goals:
  weak:
    if: A1(n, s = s) and Unq(s) and Lsn(m, s)
    then: false
    expect: violated
  strong:
    if: A1(n, s = s) and B2(n2) and Col(n, n2) and Unq(s) and Lsn(m, s)
    then: false
    expect: violated
