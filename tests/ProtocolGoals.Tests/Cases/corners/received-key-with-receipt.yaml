# The voter can make the receipt again, which does not show that it has the private key.
protocol: received-key-with-receipt
roles:
  Box:
    self: b
    vars: { a: name, b: name, k: akey, v: nonce, s: text }
    knows: [inv(k)]
    trace:
      - recv: a, v
      - send: enc(k, pk(a)), enc(v, b, k)
      - recv: enc(s, k)
  Voter:
    self: a
    vars: { a: name, b: name, k: akey, v: nonce, s: text }
    fresh: [v, s]
    trace:
      - send: a, v
      - recv: enc(k, pk(a)), enc(v, b, k)
      - send: enc(s, k)
