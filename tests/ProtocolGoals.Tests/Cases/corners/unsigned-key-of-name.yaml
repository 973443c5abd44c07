# The directory spells out a key for which the client has a variable.
protocol: unsigned-key-of-name
roles:
  Cli:
    self: a
    vars: { a: name, b: name, s: name, na: nonce, kb: akey, m: text }
    fresh: [na]
    trace:
      - send: a, b, na
      - recv: kb, sign(a, b, na, sk(s))
      - send: enc(m, kb)
  Dir:
    self: s
    vars: { a: name, b: name, s: name, na: nonce }
    trace:
      - recv: a, b, na
      - send: pk(b), sign(a, b, na, sk(s))
