# The load is a transition if the run is of the look-alike, in whatever order the conjuncts stand.
protocol: trans-alias
roles:
  Move:
    vars: { x: text, y: text, l1: locn, l2: locn }
    trace:
      - load: x at l1
      - store: y at l2
  Update:
    vars: { x: text, y: text, l: locn }
    trace:
      - load: x at l
      - store: y at l
goals:
  as-move:
    if: Move2(n, x = x, y = y) and Trans(n@1)
    then: x = y
    expect: violated
  as-update:
    if: Move2(n, x = x, y = y) and Update2(u) and Col(u, n) and Trans(n@1)
    then: x = y
    expect: violated
  as-update-first:
    if: Update2(u) and Move2(n, x = x, y = y) and Col(u, n) and Trans(n@1)
    then: x = y
    expect: violated
