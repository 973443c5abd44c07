# The shop acts on a body that it never compares with the signed order.
protocol: signature-wrapping
roles:
  Client:
    self: c
    vars: { c: name, s: name, n: nonce, order: text }
    fresh: [order]
    trace:
      - recv: s, n
      - send: order, sign(order, n, s, sk(c))
  Shop:
    self: s
    vars: { c: name, s: name, n: nonce, order: text, body: text }
    fresh: [n]
    trace:
      - send: s, n
      - recv: body, sign(order, n, s, sk(c))
      - send: sign("shipped", body, c, sk(s))
