# A rule forbids the first role along which a run can go on, but not the second.
protocol: first-case
roles:
  Bad:
    vars: { a: name }
    trace:
      - recv: a
      - send: ("bad")
  Good:
    vars: { a: name }
    trace:
      - recv: a
      - send: ("good")
  V:
    vars: { k: skey }
    trace:
      - recv: enc("x", k)
rules:
  no-bad: { if: Bad2(n), then: false }
goals:
  g:
    if: Good1(n) and V1(v, k = k) and Prec(n@2, v) and Non(k)
    then: false
