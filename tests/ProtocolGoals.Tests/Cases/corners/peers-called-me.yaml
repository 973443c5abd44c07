# Both roles call their owner by one name, and say that another party plays the other.
protocol: me-peer
roles:
  Door:
    self: me
    peers: { Phone: peer }
    vars: { me: name, peer: name, n: nonce, c: nonce }
    fresh: [n]
    trace:
      - send: sign("hello", n, peer, sk(me))
      - recv: sign("hello", c, me, sk(peer))
  Phone:
    self: me
    peers: { Door: peer }
    vars: { me: name, peer: name, n: nonce, c: nonce }
    fresh: [c]
    trace:
      - send: sign("hello", c, peer, sk(me))
      - recv: sign("hello", n, me, sk(peer))
goals:
  own:
    if: Door2(x, me = d, peer = p, c = c) and Non(sk(p))
    then: exists m. Phone1(m, me = p, peer = d, c = c)
standard: true
