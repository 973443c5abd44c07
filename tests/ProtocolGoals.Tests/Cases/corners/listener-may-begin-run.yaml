# The listener may be the first node of B, whose second node then has to come before the other run.
protocol: listener-may-begin-run
roles:
  A:
    vars: { x: text }
    trace:
      - send: x
  B:
    vars: { x: text, y: text }
    trace:
      - recv: x
      - send: y
goals:
  g:
    if: B2(b, x, y) and A1(a, w) and Lsn(m, x) and Preceq(m, b@1) and Preceq(b@1, m) and Prec(m@2, a)
    then: Prec(b, a)
  h:
    if: B2(b, x, y) and A1(a, w) and Lsn(m, x) and Preceq(m, b@1) and Prec(m@2, a)
    then: Prec(m, b@1) or Prec(b, a)
