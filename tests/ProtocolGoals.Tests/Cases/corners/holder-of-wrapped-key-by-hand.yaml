# The server alone seems to hold k, but the client can unwrap it with its private key, and may be dishonest.
protocol: wrapped-key-by-hand
roles:
  Client:
    self: a
    vars: { a: name, s: name, k: skey, m: text }
    knows: ["enc(k, pk(a))"]
    fresh: [m]
    trace:
      - send: enc(m, pk(s)), enc(a, s, k)
      - recv: enc(m, k)
  Server:
    self: s
    vars: { a: name, s: name, k: skey, m: text }
    knows: [k]
    trace:
      - recv: enc(m, pk(s)), enc(a, s, k)
      - send: enc(m, k)
