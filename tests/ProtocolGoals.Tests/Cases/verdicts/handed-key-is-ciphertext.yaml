# B is handed its key whole, so the adversary can hand it one of its own.
protocol: handed-enc-key
roles:
  A:
    self: a
    vars: { a: name, b: name, k: skey, s: text }
    knows: [k]
    trace:
      - send: enc(a, enc(b, k), pk(b))
      - recv: enc(s, enc(b, k))
  B:
    self: b
    vars: { a: name, b: name, k: skey, s: text }
    fresh: [s]
    trace:
      - recv: enc(a, enc(b, k), pk(b))
      - send: enc(s, enc(b, k))
expect: { B.secrecy.s: violated }
