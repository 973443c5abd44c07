# The responder takes any message for the key.
protocol: peer-takes-key-for-any
roles:
  Init:
    self: a
    vars: {a: name, b: name, k: skey, nb: nonce}
    fresh: [k]
    trace:
      - send: a, enc(k, pk(b))
      - recv: sign("r", nb, a, sk(b))
      - send: sign("i", nb, b, sk(a))
      - recv: enc("data", k)
  Resp:
    self: b
    vars: {a: name, b: name, k: mesg, nb: nonce}
    fresh: [nb]
    trace:
      - recv: a, enc(k, pk(b))
      - send: sign("r", nb, a, sk(b))
      - recv: sign("i", nb, b, sk(a))
      - send: enc("data", k)
standard: true
