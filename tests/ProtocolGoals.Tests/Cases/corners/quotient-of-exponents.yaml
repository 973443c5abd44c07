# If the two exponents are the same, the message shows neither.
protocol: quotient-of-exponents
roles:
  A:
    vars: {x: rndx, y: rndx, s: skey}
    trace:
      - send: enc(g^(x/y), s)
  B:
    vars: {x: rndx, y: rndx}
    trace:
      - recv: g^(x/y)
goals:
  t1: {if: "A1(p, x = x, y = y)", then: "exists q. A1(q, y = y)"}
  t2: {if: "A1(p, x = x, y = y) and Pnon(x)", then: "exists q. A1(q, x = x, y = y)"}
  t3: {if: "B1(p, x = x, y = y) and Non(x)", then: "exists q. B1(q, x = x, y = y)"}
  t4: {if: "B1(p, x = x, y = y) and Non(x)", then: "false"}
