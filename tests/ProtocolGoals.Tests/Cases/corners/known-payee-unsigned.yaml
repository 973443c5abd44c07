# Both parties know the payee, and the user does not sign that name.
protocol: known-payee-unsigned
roles:
  User:
    self: a
    vars: { a: name, b: name, payee: name, nb: nonce }
    knows: [payee]
    trace:
      - recv: nb
      - send: sign("pay", b, nb, sk(a))
  Bank:
    self: b
    vars: { a: name, b: name, payee: name, nb: nonce }
    knows: [payee]
    fresh: [nb]
    trace:
      - send: nb
      - recv: sign("pay", b, nb, sk(a))
      - send: sign("paid", a, payee, nb, sk(b))
standard: true
