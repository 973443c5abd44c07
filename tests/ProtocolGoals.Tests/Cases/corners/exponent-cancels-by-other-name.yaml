# The exponent may cancel out of the reception, where it has another name.
protocol: exponent-cancels-by-other-name
roles:
  B:
    vars: { e: expt, s: rndx }
    trace:
      - recv: g^(e*s)
      - send: g^e
  Z:
    vars: { z: rndx }
    trace:
      - recv: g^(1/z)
goals:
  weak:
    if: B2(n) and Z1(m, z = x) and UgenAt(x, n)
    then: false
  strong:
    if: "forall f: expt. B2(n, e = f/x, s = x) and Z1(m, z = x) and UgenAt(x, n)"
    then: false
