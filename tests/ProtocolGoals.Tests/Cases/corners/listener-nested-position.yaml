# The second node is named by way of the first.
protocol: listener-nested-position
roles:
  R:
    vars: { t: text, n: nonce }
    trace:
      - recv: t
      - send: n
goals:
  weak:
    if: Lsn(m, t) and Prec(m@1@2, m@1@2)
    then: false
  weak2:
    if: R1(r, t) and Lsn(m, t)
    then: Prec(m, m@1@2)
  strong2:
    if: R1(r, t) and Lsn(m, t) and m = r
    then: Prec(m, m@1@2)
  control:
    if: R1(r, t) and Lsn(m, t)
    then: Prec(m, m@2)
