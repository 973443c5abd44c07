# B only receives hash(k, b), so a mac under that shows nothing.
protocol: mac-recv
roles:
  A:
    self: a
    vars: { a: name, b: name, k: skey, n: nonce }
    knows: [k]
    trace:
      - send: enc(a, hash(k, b), pk(b))
      - recv: n
      - send: mac(n, a, hash(k, b))
  B:
    self: b
    vars: { a: name, b: name, k: skey, n: nonce }
    fresh: [n]
    trace:
      - recv: enc(a, hash(k, b), pk(b))
      - send: n
      - recv: mac(n, a, hash(k, b))
expect:
  B.aliveness.A: violated
