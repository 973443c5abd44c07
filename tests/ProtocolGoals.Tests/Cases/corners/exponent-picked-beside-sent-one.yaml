# A role that can be sent an exponent still cannot take another out of a power.
protocol: exponent-picked-beside-sent-one
roles:
  A:
    vars: { x: rndx, n: text }
    fresh: [x, n]
    trace:
      - send: g^x
      - send: enc(n, hash(x))
  B:
    vars: { e: expt, u: rndx, s: rndx }
    trace:
      - recv: g^e, u
      - send: hash(s)
  C:
    vars: { z: rndx }
    fresh: [z]
    trace:
      - send: z
goals:
  weak:
    if: A2(n, x = x, n = v) and Lsn(m, v)
    then: false
  strong:
    if: A2(n, x = x, n = v) and Lsn(m, v) and B2(b, e = x, s = x)
    then: false
  sent:
    if: C1(n, z = z) and B2(b, e = z, s = z)
    then: false
