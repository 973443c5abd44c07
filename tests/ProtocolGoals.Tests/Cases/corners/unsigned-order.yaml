# The client's text is a message of any form to the server.
protocol: unsigned-order
roles:
  Cli:
    self: a
    vars: { a: name, s: name, na: nonce, order: text }
    fresh: [na]
    trace:
      - send: a, na, order
      - recv: sign("done", a, na, sk(s))
  Srv:
    self: s
    vars: { a: name, s: name, na: nonce, order: mesg }
    trace:
      - recv: a, na, order
      - send: sign("done", a, na, sk(s))
