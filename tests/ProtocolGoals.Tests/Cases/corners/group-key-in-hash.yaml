# Every client needs the same key for its hash.
protocol: group-key-in-hash
roles:
  Cli:
    self: a
    vars: { a: name, b: name, grp: name, nb: nonce }
    trace:
      - recv: b, nb
      - send: a, hash(a, b, nb, ltk(b, grp))
  Srv:
    self: b
    vars: { a: name, b: name, grp: name, nb: nonce }
    fresh: [nb]
    trace:
      - send: b, nb
      - recv: a, hash(a, b, nb, ltk(b, grp))
