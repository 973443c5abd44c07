# The goals differ only in the order of two conjuncts, which decides whether a reception shows x.
protocol: known-exponent-in-product
roles:
  KeyGen:
    vars: {x: rndx}
    uniq-gen: [x]
    trace: [{send: g^x}]
  C:
    vars: {w: expt, k: skey}
    trace: [{recv: g^w}, {send: 'enc("c", g^w, k)'}]
  B:
    vars: {e: expt, s: rndx, k: skey}
    knows: [s]
    trace: [{recv: 'enc("c", g^(e*s), k)'}, {send: 'enc("b", g^e, g^s, k)'}]
  Z:
    vars: {u: expt, x: rndx, k: skey}
    trace: [{recv: 'enc("b", g^u, g^x, k)'}]
goals:
  c-first: {if: "C2(c, w = w, k = k) and Z1(z, u = u, x = x, k = k) and KeyGen1(m, x = x) and Non(k) and w = u*x", then: "false"}
  z-first: {if: "Z1(z, u = u, x = x, k = k) and C2(c, w = w, k = k) and KeyGen1(m, x = x) and Non(k) and w = u*x", then: "false"}
