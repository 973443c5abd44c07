# One run of Inv takes s out of the exponent, which gives the adversary g^x.
protocol: static-inverse
roles:
  Client:
    vars: { s: rndx, x: rndx, m: text }
    fresh: [x, m]
    trace:
      - send: (g^(x*s), enc(m, hash(g^x)))
  Inv:
    vars: { s: rndx, y: expt }
    trace:
      - recv: g^(y*s)
      - send: g^y
goals:
  secret:
    if: Client1(n, m = m, s = s) and Non(s) and Lsn(l, m)
    then: false
    expect: violated
