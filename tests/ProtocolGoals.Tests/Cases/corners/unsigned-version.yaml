# The client spells out a tag for which the server has a variable.
protocol: unsigned-version
roles:
  Cli:
    self: a
    vars: { a: name, s: name, na: nonce }
    fresh: [na]
    trace:
      - send: a, na, "tls13"
      - recv: sign(a, na, sk(s))
  Srv:
    self: s
    vars: { a: name, s: name, na: nonce, version: tag }
    trace:
      - recv: a, na, version
      - send: sign(a, na, sk(s))
