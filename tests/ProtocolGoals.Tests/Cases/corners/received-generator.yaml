# The client raises the generator that it is sent.
protocol: received-generator
roles:
  Client:
    self: c
    vars: { c: name, s: name, g: base, gy: base, x: rndx, secret: text }
    fresh: [x, secret]
    trace:
      - recv: g, sign("share", gy, sk(s))
      - send: g^x, enc(secret, hash(gy^x))
  Server:
    self: s
    vars: { s: name, y: rndx }
    fresh: [y]
    trace:
      - send: g, sign("share", g^y, sk(s))
goals:
  secrecy:
    if: Client2(n, s = s, secret = secret) and Lsn(m, secret) and Non(sk(s))
    then: false
