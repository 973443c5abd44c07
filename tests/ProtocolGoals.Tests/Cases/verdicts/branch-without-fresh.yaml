# A branch need not repeat that an exponent is fresh.
protocol: branch
roles:
  Init:
    vars: { x: rndx, gy: base, s: text, b: name }
    fresh: [x, s]
    trace:
      - send: g^x
      - recv: sign(gy, g^x, sk(b))
      - send: enc(s, hash(gy^x))
  Debug:
    vars: { x: rndx, gy: base, s: text, b: name }
    trace:
      - send: g^x
      - recv: sign(gy, g^x, sk(b))
      - send: enc(s, hash(gy^x))
      - send: x
  Resp:
    vars: { gx: base, y: rndx, b: name }
    fresh: [y]
    trace:
      - recv: gx
      - send: sign(g^y, gx, sk(b))
goals:
  secret:
    if: Init3(n, b = b, s = s) and Lsn(m, s) and Non(sk(b))
    then: false
    expect: violated
