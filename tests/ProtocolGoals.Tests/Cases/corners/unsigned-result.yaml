# The bank spells out a tag for which the shop has a variable.
protocol: unsigned-result
roles:
  Shop:
    self: a
    vars: { a: name, s: name, na: nonce, result: tag }
    fresh: [na]
    trace:
      - send: a, na
      - recv: result, sign(a, na, sk(s))
  Bank:
    self: s
    vars: { a: name, s: name, na: nonce }
    trace:
      - recv: a, na
      - send: ("declined", sign(a, na, sk(s)))
