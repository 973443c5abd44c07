# What A receives does not show which factor is x.
protocol: one-role
roles:
  A:
    vars: { e: expt, k: skey, s: nonce, x: rndx }
    fresh: [s]
    trace:
      - send: enc(s, k)
      - recv: hash(g^(x*e))
      - send: s, g^x
goals:
  g:
    if: A2(u, k = k, s = s, x = x) and Non(k) and Non(x) and Lsn(z, s)
    then: false
