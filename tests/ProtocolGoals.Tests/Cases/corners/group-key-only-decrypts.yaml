# Every device needs the group's private key to read the message.
protocol: group-key-only-decrypts
roles:
  Srv:
    self: s
    vars: { a: name, s: name, grp: name, m: text }
    fresh: [m]
    trace:
      - send: sign(a, enc(a, s, m, pk(grp)), sk(s))
  Dev:
    self: a
    vars: { a: name, s: name, grp: name, m: text }
    trace:
      - recv: sign(a, enc(a, s, m, pk(grp)), sk(s))
      - send: hash(m, a)
