# Of two ownerless branches, only one is given a value that OwnRun compares.
protocol: ownerless-with-given
roles:
  R:
    vars: { c: name, n: nonce }
    trace:
      - send: (sign(n, sk(c)), "r")
      - send: ("r")
  S:
    vars: { c: name, n: nonce, t: tag }
    trace:
      - send: (sign(n, sk(c)), t)
      - send: ("s")
  T:
    vars: { b: name, n: nonce, t: tag }
    trace:
      - send: (sign(n, sk(b)), t)
      - send: ("t")
  U:
    vars: { b: name, n: nonce }
    knows: [b]
    trace:
      - send: (sign(n, sk(b)), "u")
      - send: ("u")
goals:
  weak:
    if: R1(p, c = a, n = n)
    then: exists m. T1(m, b = a, n = n) and OwnRun(m)
  strong:
    if: R1(p, c = a, n = n) and S2(q) and Col(p, q)
    then: exists m. T1(m, b = a, n = n) and OwnRun(m)
