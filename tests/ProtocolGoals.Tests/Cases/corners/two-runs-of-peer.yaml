# The escrow hears two users, and an agreement speaks of one.
protocol: two-runs-of-peer
roles:
  User:
    self: a
    vars: { a: name, s: name, n: nonce, v: text }
    fresh: [v]
    trace:
      - recv: s, n
      - send: a, sign(v, n, s, sk(a))
  Escrow:
    self: s
    vars: { a: name, b: name, s: name, n: nonce, any: nonce, v: text, w: text }
    fresh: [n]
    trace:
      - send: s, n
      - recv: a, sign(v, n, s, sk(a))
      - recv: b, sign(w, any, s, sk(b))
