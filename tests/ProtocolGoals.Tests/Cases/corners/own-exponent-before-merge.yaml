# The run that seems to take an exponent out of a power may be the one that generates it.
protocol: own-exponent-before-merge
roles:
  A:
    vars: {s: rndx, t: rndx}
    trace:
      - send: ("one", g^(s/t))
      - send: ("two", g^s)
  C:
    vars: {e: expt, s: rndx}
    trace:
      - recv: g^e
      - send: g^(e*s)
      - send: ("done")
goals:
  weak: {if: "A1(m, s = z, t = z) and A2(r, s = z, t = z) and Ugen(z)", then: "false"}
  strong: {if: "A1(m, s = z, t = z) and A2(r, s = z, t = z) and Ugen(z) and Col(m, r)", then: "false"}
  weak2: {if: "forall f: expt. C2(m, s = z, e = f*z) and C3(r, s = z) and Ugen(z)", then: "false"}
  strong2: {if: "forall f: expt. C2(m, s = z, e = f*z) and C3(r, s = z) and Ugen(z) and Col(m, r)", then: "false"}
