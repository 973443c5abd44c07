# The listener's second node may be the run's own load.
protocol: listener-before-transition
roles:
  R:
    vars: { t: text, o: text, l: locn }
    trace:
      - recv: t
      - load: o at l
      - store: t at l
goals:
  weak:
    if: R3(r, t = t) and Lsn(m, t) and Prec(m@2, r)
    then: Prec(m@2, r@2)
  strong:
    if: R3(r, t = t) and Lsn(m, t) and Prec(m@2, r) and Col(m, r)
    then: Prec(m@2, r@2)
