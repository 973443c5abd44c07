# B has the key that was derived for itself, and checks a MAC under A's.
protocol: checks-with-others-derived-key
roles:
  A:
    self: a
    vars: { a: name, b: name, master: skey, n: nonce }
    knows: ['hash(master, a)']
    trace:
      - recv: b, n
      - send: mac("a", a, b, n, hash(master, a))
  B:
    self: b
    vars: { a: name, b: name, master: skey, n: nonce }
    knows: ['hash(master, b)']
    fresh: [n]
    trace:
      - send: b, n
      - recv: mac("a", a, b, n, hash(master, a))
      - send: n, mac("b", a, b, n, hash(master, b))
  S:
    self: s
    vars: { a: name, b: name, s: name, master: skey, n: nonce }
    knows: [master]
    trace:
      - recv: n, mac("b", a, b, n, hash(master, b))
