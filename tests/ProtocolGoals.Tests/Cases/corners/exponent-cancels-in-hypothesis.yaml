# The run seems to bring up a fresh exponent, which may cancel.
protocol: exponent-cancels-in-hypothesis
roles:
  M:
    vars: {x: rndx}
    fresh: [x]
    trace: [{send: g^x}]
  A:
    vars: {d: rndx, s: rndx, t: rndx}
    trace: [{recv: d}, {send: '"r", g^(s/t)'}]
goals:
  weak: {if: "M1(n, x = x) and A2(r, s = x) and Prec(r, n)", then: "false"}
  strong: {if: "M1(n, x = x) and A2(r, s = x, t = x) and Prec(r, n)", then: "false"}
