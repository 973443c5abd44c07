# The exponent may cancel out of the reception, and then be new in the transmission.
protocol: exponent-cancels-earlier
roles:
  B:
    vars: { e: expt, s: rndx }
    trace:
      - recv: g^(e*s)
      - send: g^e
  C:
    vars: { e: expt, x: rndx, y: rndx }
    trace:
      - recv: g^(e*x)
      - send: g^(e*x*y)
goals:
  weak:
    if: B2(n, e = e, s = s) and UgenAt(s, n)
    then: false
  strong:
    if: "forall f: expt. B2(n, e = f/s, s = s) and UgenAt(s, n)"
    then: false
  weak2:
    if: C2(n, x = x) and UgenAt(x, n)
    then: false
  strong2:
    if: C2(n, x = x, y = x) and UgenAt(x, n)
    then: false
