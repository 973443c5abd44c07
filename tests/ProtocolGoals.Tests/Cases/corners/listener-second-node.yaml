# Only a listener of its own has the second node that these goals name.
protocol: listener-second-node
roles:
  R:
    vars: { t: text }
    trace:
      - recv: t
goals:
  weak:
    if: R1(r, t) and Lsn(m, t)
    then: exists x. Lsn(x, t) and Prec(x, x@2)
  strong:
    if: R1(r, t) and Lsn(m, t) and m = r
    then: exists x. Lsn(x, t) and Prec(x, x@2)
  order:
    if: R1(r, t) and Lsn(m, t) and Prec(m@2, r)
    then: Prec(m, r)
  order2:
    if: R1(r, t) and Lsn(m, t) and Prec(m@2, r)
    then: Prec(m@2, r)
