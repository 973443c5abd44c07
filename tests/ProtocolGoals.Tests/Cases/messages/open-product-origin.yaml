# B may cancel s, so the origin of s rules out no execution.
protocol: open-product
roles:
  A:
    vars: { s: rndx }
    fresh: [s]
    trace:
      - send: g^s
  B:
    vars: { x: expt, y: expt, z: rndx }
    trace:
      - recv: g^(x*y)
      - send: g^(x*z)
goals:
  quotient:
    if: "forall u: expt. A1(a, s = s) and B2(b, x = s, y = u/s)"
    then: Prec(b, a)
  same-hypothesis:
    if: "forall u: expt. A1(a, s = s) and B2(b, x = s, y = u)"
    then: Prec(b, a)
