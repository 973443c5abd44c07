# The verifier is sealed for a name that the client is only sent.
protocol: password-for-received-name
roles:
  C:
    self: a
    vars: { a: name, b: name, pw: text, nb: nonce, nc: nonce, to: name }
    knows: [pw]
    pen-non-orig: [pw]
    fresh: [nc]
    trace:
      - recv: (to, nb)
      - send: enc(a, nc, mac(a, b, nb, pw), pk(to))
      - recv: hash("ok", a, b, nc, pw)
  S:
    self: b
    vars: { a: name, b: name, pw: text, nb: nonce, nc: nonce }
    knows: [pw]
    pen-non-orig: [pw]
    fresh: [nb]
    trace:
      - send: (b, nb)
      - recv: enc(a, nc, mac(a, b, nb, pw), pk(b))
      - send: hash("ok", a, b, nc, pw)
standard: true
