# The shop loads the price, and the client is sent it in clear.
protocol: shop-loads-price
roles:
  Setup:
    self: s
    vars: { s: name, amount: text, cart: locn }
    fresh: [amount]
    trace:
      - store: ("price", amount) at cart
      - send: amount
  Shop:
    self: s
    vars: { c: name, s: name, order: nonce, amount: text, cart: locn }
    fresh: [order]
    gen-st: [("price", amount)]
    trace:
      - load: ("price", amount) at cart
      - send: sign("order", order, c, sk(s))
      - recv: sign("pay", order, s, sk(c))
  Client:
    self: c
    vars: { c: name, s: name, order: nonce, amount: text }
    trace:
      - recv: amount
      - recv: sign("order", order, c, sk(s))
      - send: sign("pay", order, s, sk(c))
standard: true
