# The card loads the amount, and does not sign it.
protocol: loaded-amount-unsigned
roles:
  Card:
    self: a
    vars: { a: name, b: name, nb: nonce, amount: text, screen: locn }
    trace:
      - load: amount at screen
      - recv: nb
      - send: sign("pay", b, nb, sk(a))
  Shop:
    self: b
    vars: { a: name, b: name, nb: nonce, amount: text, screen: locn, old: mesg }
    fresh: [nb]
    trace:
      - load: old at screen
      - store: amount at screen
      - send: nb
      - recv: sign("pay", b, nb, sk(a))
      - send: sign("charge", a, amount, nb, sk(b))
standard: true
