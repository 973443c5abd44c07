# A role can raise the generator to an exponent that it was sent.
protocol: recvexpt
roles:
  Gen:
    vars: { x: rndx, k: skey, s: text }
    fresh: [x, s]
    trace:
      - send: (enc(x, k), enc(s, hash(x)))
  Use:
    vars: { e: expt, k: skey }
    trace:
      - recv: enc(e, k)
      - send: g^e
goals:
  secret:
    if: Gen1(n, s = s, k = k) and Lsn(m, s) and Non(k)
    then: false
