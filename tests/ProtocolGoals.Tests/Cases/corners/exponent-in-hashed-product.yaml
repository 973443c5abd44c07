# R sees the secret as a factor under a hash.
protocol: exponent-in-hashed-product
roles:
  M:
    vars: {x: rndx, w: rndx, k: skey}
    fresh: [x, w]
    trace: [{send: 'enc(hash(x*w), k)'}]
  R:
    vars: {d: rndx, p: rndx, q: rndx, y: rndx, k: skey}
    trace: [{recv: 'enc(hash(p*q), k), d'}, {send: 'y'}]
goals:
  weak: {if: "M1(n, x = x, k = k) and Non(k) and Lsn(m, x)", then: "false"}
  strong: {if: "M1(n, x = x, w = w, k = k) and Non(k) and Lsn(m, x) and R2(r, p = x, q = w, y = x, k = k)", then: "false"}
