# The client passes the cookie on, which does not show that it has the private key.
protocol: received-key-with-cookie
roles:
  Srv:
    self: b
    vars: { a: name, b: name, k: akey, st: nonce, s: text }
    knows: [inv(k)]
    fresh: [st]
    trace:
      - send: enc(b, k, pk(a)), enc(st, k)
      - recv: enc(st, k), enc(s, k)
  Cli:
    self: a
    vars: { a: name, b: name, k: akey, st: nonce, s: text }
    fresh: [s]
    trace:
      - recv: enc(b, k, pk(a)), enc(st, k)
      - send: enc(st, k), enc(s, k)
