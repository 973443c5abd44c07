# Resp has seen only g^x, so its static s is not x. That holds for uniq-gen as it does for fresh.
protocol: exponent-out-of-a-power
roles:
  Init:
    vars: { x: rndx }
    uniq-gen: [x]
    trace: [send: g^x]
  Resp:
    vars: { e: expt, s: rndx }
    trace: [recv: g^e, send: hash(g^(e*s))]
goals:
  takes-it-out: { if: "Init1(m, x = x) and Resp2(n, e = x, s = x)", then: "Col(m, n)", expect: vacuous }
  uses-its-own: { if: "Init1(m, x = x) and Resp2(n, e = x)", then: "Col(m, n)", expect: violated }
