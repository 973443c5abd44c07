# Both parties play one role, and the key that they share is safe in every run.
protocol: safe-peer-in-one-role
roles:
  Peer:
    self: a
    peers: { Peer: b }
    vars: { a: name, b: name, na: nonce, nb: nonce }
    fresh: [na]
    always-uncompromised: [bltk(a, b)]
    trace:
      - send: na, mac(na, a, bltk(a, b))
      - recv: nb, mac(nb, b, bltk(a, b))
      - send: sign(nb, sk(a))
      - recv: sign(na, sk(b))
goals:
  meant-me:
    if: Peer4(n, a = a, b = b, na = x) and Non(sk(b)) and Non(bltk(a, b))
    then: exists m. Peer3(m, a = b, b = a, nb = x)
