# Both parties load the amount, and no message has it.
protocol: both-load-amount
roles:
  Shop:
    self: s
    vars: { c: name, s: name, order: nonce, amount: text, cart: locn }
    fresh: [order]
    trace:
      - load: amount at cart
      - send: sign("order", order, c, sk(s))
      - recv: sign("pay", order, s, sk(c))
  Client:
    self: c
    vars: { c: name, s: name, order: nonce, amount: text, basket: locn }
    trace:
      - load: amount at basket
      - recv: sign("order", order, c, sk(s))
      - send: sign("pay", order, s, sk(c))
standard: true
