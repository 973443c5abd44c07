# The server uses the shared key without listing it.
protocol: one-lists
roles:
  Client:
    self: a
    vars: { a: name, s: name, psk: skey, n: nonce }
    knows: [psk]
    trace:
      - recv: s, enc(n, pk(a))
      - send: enc(n, a, s, psk)
  Server:
    self: s
    vars: { a: name, s: name, psk: skey, n: nonce }
    
    fresh: [n]
    trace:
      - send: s, enc(n, pk(a))
      - recv: enc(n, a, s, psk)
