# One role talks to another run of itself, whose owner holds the secret too.
protocol: one-role
standard: true
roles:
  Node:
    self: a
    peers: { Node: b }
    vars: { a: name, b: name, psk: skey, na: nonce, nb: nonce, own: nonce }
    knows: [psk]
    fresh: [na]
    trace:
      - send: a, enc(na, ltk(a, a))
      - recv: b, enc(own, ltk(a, a))
      - send: enc(own, a, b, psk)
      - recv: enc(nb, b, a, psk)
goals:
  witness:
    if: Node4(n, a = a, b = b, psk = psk, na = na) and Lsn(m, na) and Non(psk) and Non(ltk(a, a))
    then: false
