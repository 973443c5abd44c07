# A run may pick for its second message the exponent that it picked for its first.
protocol: exponent-used-again
roles:
  A:
    vars: {x: rndx, y: rndx, k: skey}
    trace: [{send: 'enc("one", g^y, k)'}, {send: 'enc("two", g^x, k)'}]
  B:
    vars: {z: rndx, k: skey}
    trace: [{recv: 'enc("two", g^z, k)'}, {recv: 'enc("one", g^z, k)'}]
goals:
  weak: {if: "B2(n, z = z, k = k) and Non(k) and Ugen(z)", then: "false"}
  strong: {if: "B2(n, z = z, k = k) and Non(k) and Ugen(z) and A2(m, x = z, y = z, k = k)", then: "false"}
