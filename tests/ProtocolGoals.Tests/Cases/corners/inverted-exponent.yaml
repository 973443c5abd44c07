# A role undoes an exponent with ^-1.
protocol: inverted-exponent
roles:
  Holder:
    vars: { x: rndx, k: rndx, s: text }
    fresh: [k, x, s]
    trace:
      - send: g^(k*x), enc(s, hash(g^k))
      - send: g^(k*x)^x^-1
goals:
  secrecy:
    if: Holder2(n, s = s) and Lsn(m, s)
    then: false
