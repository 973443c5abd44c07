# The exponent that R sees under a hash may be any multiple of the secret.
protocol: exponent-in-hashed-variable
roles:
  M:
    vars: {x: rndx, w: rndx, k: skey}
    fresh: [x, w]
    trace: [{send: 'enc(hash(x*w), k)'}]
  R:
    vars: {d: rndx, e: expt, y: rndx, k: skey}
    trace: [{recv: 'enc(hash(e), k), d'}, {send: 'y'}]
goals:
  weak: {if: "M1(n, x = x, k = k) and Non(k) and Lsn(m, x)", then: "false"}
  strong: {if: "M1(n, x = x, w = w, k = k) and Non(k) and Lsn(m, x) and R2(r, e = x*w, y = x, k = k)", then: "false"}
