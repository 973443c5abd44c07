# Backup wraps the shared key for anybody.
protocol: debug-sends-psk
roles:
  A:
    self: a
    vars: { a: name, b: name, k: skey, m: text }
    knows: [k]
    fresh: [m]
    trace:
      - send: enc(a, b, m, k)
  B:
    self: b
    vars: { a: name, b: name, k: skey, m: text }
    knows: [k]
    trace:
      - recv: enc(a, b, m, k)
  Backup:
    self: b
    vars: { b: name, k: skey, e: name }
    knows: [k]
    trace:
      - recv: e
      - send: enc(k, pk(e))
