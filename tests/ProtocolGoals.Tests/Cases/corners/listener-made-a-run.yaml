# The rule makes the strand of a listener a run.
protocol: listener-made-a-run
roles:
  R:
    vars: { t: text, n: nonce }
    fresh: [n]
    trace:
      - recv: t
      - send: n
rules:
  one:
    if: Lsn(m, t) and R2(r, t, n)
    then: R2(m@2, t, n)
goals:
  weak:
    if: R2(r, t, n) and Lsn(m, t)
    then: false
  strong:
    if: R2(r, t, n) and Lsn(m, t) and Col(m, r)
    then: false
