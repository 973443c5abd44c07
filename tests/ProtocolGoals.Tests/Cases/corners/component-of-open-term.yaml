# Component of a whole that the conclusion itself gives a value, in part or by a later equation.
protocol: component-of-open-term
roles:
  A:
    vars: { x: text, y: text }
    fresh: [x, y]
    trace:
      - send: (x, y)
goals:
  in-part:
    if: A1(n, x, y)
    then: exists z. Component(x, (x, z))
  by-later-equation:
    if: A1(n, x, y)
    then: exists w. Component(x, w) and w = (y, x)
  not-there:
    if: A1(n, x, y)
    then: "exists z: name. Component(x, (y, z))"
  pair:
    if: A1(n, x, y)
    then: exists z. Component((x, y), z)
