# The client spells out the suite, which the server takes for any message.
protocol: suite-kept-unread
roles:
  Client:
    self: a
    vars: { a: name, b: name, n: nonce }
    fresh: [n]
    trace:
      - send: (n, "strong")
      - recv: sign(n, a, sk(b))
  Server:
    self: b
    vars: { a: name, b: name, n: nonce, suite: mesg }
    trace:
      - recv: (n, suite)
      - send: sign(n, a, sk(b))
standard: true
