# The node of an Lsn may be the first of a run, whose later nodes these goals name.
protocol: listener-later-node
roles:
  A:
    vars: { x: nonce }
    trace:
      - recv: x
      - send: ("a")
      - send: ("b")
goals:
  weak:
    if: Lsn(m, t) and A2(p, x = t) and Preceq(m@2, p)
    then: Prec(m@2, p)
  strong:
    if: Lsn(m, t) and A2(p, x = t) and Preceq(m@2, p) and Col(m, p)
    then: Prec(m@2, p)
  weak2:
    if: Lsn(m, t) and A2(p, x = t)
    then: CommPair(m@2, p@1)
  strong2:
    if: Lsn(m, t) and A2(p, x = t) and Col(m, p)
    then: CommPair(m@2, p@1)
  vac:
    if: Lsn(m, t) and A3(p, x = t) and Preceq(m@3, p)
    then: false
  vac-strong:
    if: Lsn(m, t) and A3(p, x = t) and Col(m, p) and Preceq(m@3, p)
    then: false
  order:
    if: Lsn(m, t) and A3(p, x = t) and Preceq(m@3, p) and Col(m, p)
    then: false
