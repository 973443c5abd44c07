# What the two branches receive does not show which factor is x.
protocol: f
roles:
  RA:
    vars: { e: expt, k: skey, s: nonce, x: rndx }
    fresh: [s]
    trace:
      - send: enc(s, k)
      - recv: g^(x*e)
  RB:
    vars: { e: expt, k: skey, s: nonce, x: rndx }
    trace:
      - send: enc(s, k)
      - recv: g^(x*e)
      - send: k
goals:
  g:
    if: RA2(u, s = s, x = x) and RB3(w, s = s, x = x)
    then: false
