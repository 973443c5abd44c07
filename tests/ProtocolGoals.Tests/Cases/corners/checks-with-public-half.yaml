# The gateway has only the public half of the key whose ciphertext it checks.
protocol: checks-with-public-half
roles:
  A:
    self: a
    vars: { a: name, gw: name, b: name, kb: akey, n: nonce, m: text }
    knows: [kb]
    fresh: [m]
    trace:
      - recv: enc(n, gw, b, pk(a))
      - send: enc(m, n, a, gw, b, kb)
  Gw:
    self: gw
    vars: { a: name, gw: name, b: name, kb: akey, n: nonce, m: text }
    knows: [kb]
    fresh: [n]
    trace:
      - send: enc(n, gw, b, pk(a))
      - recv: enc(m, n, a, gw, b, kb)
      - send: sign(enc(m, n, a, gw, b, kb), sk(gw))
  B:
    self: b
    vars: { a: name, gw: name, b: name, kb: akey, n: nonce, m: text }
    knows: [inv(kb)]
    trace:
      - recv: sign(enc(m, n, a, gw, b, kb), sk(gw))
