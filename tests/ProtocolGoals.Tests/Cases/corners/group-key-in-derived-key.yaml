# Every client derives its key from the same one.
protocol: group-key-in-derived-key
roles:
  Cli:
    self: a
    vars: { a: name, b: name, grp: name, nb: nonce }
    trace:
      - recv: b, nb
      - send: a, enc(a, b, hash(nb, ltk(b, grp)))
  Srv:
    self: b
    vars: { a: name, b: name, grp: name, nb: nonce }
    fresh: [nb]
    trace:
      - send: b, nb
      - recv: a, enc(a, b, hash(nb, ltk(b, grp)))
