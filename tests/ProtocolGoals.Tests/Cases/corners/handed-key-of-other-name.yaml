# The responder has its own name for the key that it is handed.
protocol: handed-key-of-other-name
roles:
  Init:
    self: a
    vars: { a: name, b: name, na: nonce, nb: nonce }
    let: { K: 'hash(na, "k")' }
    fresh: [na]
    trace:
      - recv: nb
      - send: (enc(K, pk(b)), sign("i", b, nb, sk(a)))
      - recv: (enc("ok", K), sign("r", a, nb, sk(b)))
  Resp:
    self: b
    vars: { a: name, b: name, nb: nonce, key: mesg }
    fresh: [nb]
    trace:
      - send: nb
      - recv: (enc(key, pk(b)), sign("i", b, nb, sk(a)))
      - send: (enc("ok", key), sign("r", a, nb, sk(b)))
expect: { Init.unknown-key-share.Resp: violated, Resp.unknown-key-share.Init: violated }
standard: true
