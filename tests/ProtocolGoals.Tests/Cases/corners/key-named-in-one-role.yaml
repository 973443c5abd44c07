# Only one role has a name for the session key.
protocol: key-named-in-one-role
roles:
  Init:
    self: a
    vars: {a: name, b: name, pms: nonce, nb: nonce}
    fresh: [pms]
    let: {session: "hash(pms)"}
    trace:
      - send: a, enc(pms, pk(b))
      - recv: sign(nb, a, sk(b))
      - send: sign(nb, b, sk(a))
      - recv: enc("data", session)
  Resp:
    self: b
    vars: {a: name, b: name, pms: nonce, nb: nonce}
    fresh: [nb]
    trace:
      - recv: a, enc(pms, pk(b))
      - send: sign(nb, a, sk(b))
      - recv: sign(nb, b, sk(a))
      - send: enc("data", hash(pms))
standard: true
