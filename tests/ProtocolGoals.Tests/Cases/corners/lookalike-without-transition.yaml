# A look-alike of the run makes no transition.
protocol: trans-recast-error
roles:
  A:
    vars: { l: locn, x: text, y: text }
    trace:
      - load: x at l
      - store: y at l
  B:
    vars: { l: locn, l2: locn, x: text, y: text }
    trace:
      - load: x at l
      - store: y at l2
goals:
  g:
    if: A2(n) and Trans(n@1)
    then: Trans(n@1)
