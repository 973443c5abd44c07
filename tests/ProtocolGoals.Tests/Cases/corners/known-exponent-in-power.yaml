# Dec starts with the generated exponent, which the element that it receives may hold.
protocol: known-exponent-in-power
roles:
  KeyGen:
    vars: {x: rndx}
    uniq-gen: [x]
    trace: [{send: g^x}]
  Dec:
    vars: {e: expt, s: rndx}
    knows: [s]
    trace: [{recv: 'g^e'}, {send: 'g^(e/s)'}]
  Enc:
    vars: {p: expt, r: rndx}
    fresh: [r]
    trace: [{recv: 'g^p'}, {send: 'g^(p*r)'}]
goals:
  weak: {if: "KeyGen1(m, x = x) and Dec2(d, s = x)", then: "false"}
  strong: {if: "KeyGen1(m, x = x) and Dec2(d, s = x, e = x)", then: "false"}
  weak2: {if: "KeyGen1(m, x = x) and Enc2(n, p = x, r = r) and Lsn(l, g^r) and Dec2(d, s = x)", then: "false"}
  strong2: {if: "KeyGen1(m, x = x) and Enc2(n, p = x, r = r) and Lsn(l, g^r) and Dec2(d, s = x, e = x*r)", then: "false"}
