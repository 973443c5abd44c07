# A branch is lent a key that its sibling lists after a ticket with that key.
protocol: second-known-term-is-lent
roles:
  A:
    self: a
    peers: { B: b }
    vars: { a: name, b: name, s: name, na: nonce, k: skey, m: text }
    knows: []
    fresh: [na]
    trace:
      - send: a, b, na
      - recv: enc(na, a, b, m, k)
  A-abort:
    self: a
    peers: { B: b }
    vars: { a: name, b: name, s: name, na: nonce, k: skey }
    knows: ['enc(k, ltk(s, s))', k]
    fresh: [na]
    trace:
      - send: a, b, na
      - recv: ("abort")
  B:
    self: b
    peers: { A: a }
    vars: { a: name, b: name, na: nonce, k: skey, m: text }
    knows: [k]
    fresh: [m]
    trace:
      - recv: a, b, na
      - send: enc(na, a, b, m, k)
standard: true
