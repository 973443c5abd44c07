# No role takes an exponent out of a power, whatever static-powers says.
protocol: exponent-picked-unpublished
static-powers: unpublished
roles:
  M: {vars: {x: rndx}, fresh: [x], trace: [{send: g^x}]}
  A:
    vars: {e: expt, s: rndx}
    trace: [{recv: 'g^e'}, {send: 's'}]
goals:
  weak: {if: "M1(n, x = x) and Lsn(l, x)", then: "false"}
  strong: {if: "M1(n, x = x) and Lsn(l, x) and A2(r, s = x, e = x)", then: "false"}
