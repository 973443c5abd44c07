# An address that no message carries is hashed with the password.
protocol: address-hides-verifier
roles:
  S:
    self: b
    vars: { a: name, b: name, uri: text, pw: text, nb: nonce }
    knows: [pw]
    pen-non-orig: [pw]
    fresh: [nb]
    trace:
      - send: nb
      - recv: (a, hash(hash(a, b, pw), nb, hash(uri)))
  C:
    self: a
    vars: { a: name, b: name, uri: text, pw: text, nb: nonce }
    knows: [pw]
    pen-non-orig: [pw]
    trace:
      - recv: nb
      - send: (a, hash(hash(a, b, pw), nb, hash(uri)))
standard: true
