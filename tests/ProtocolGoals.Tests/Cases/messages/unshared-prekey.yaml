# Nothing gives Resp the prekey that Publish makes.
protocol: prekey
roles:
  Publish:
    self: b
    vars: { b: name, x: rndx }
    fresh: [x]
    trace:
      - send: sign(g^x, sk(b))
  Init:
    self: a
    vars: { a: name, b: name, x: expt, y: rndx, s: text }
    fresh: [y, s]
    trace:
      - recv: sign(g^x, sk(b))
      - send: g^y, enc(s, hash(g^(x*y)))
  Resp:
    self: b
    vars: { b: name, x: rndx, y: expt, s: text }
    trace:
      - send: g^x
      - recv: g^y, enc(s, hash(g^(x*y)))
      - send: s
goals:
  secret:
    if: Init2(n, b = b, s = s) and Lsn(m, s) and Non(sk(b))
    then: false
