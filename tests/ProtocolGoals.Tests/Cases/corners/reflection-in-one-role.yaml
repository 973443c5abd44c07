# Both parties play one role, and only the shared key tells them apart.
protocol: reflection-in-one-role
roles:
  Peer:
    self: a
    peers: { Peer: b }
    vars: { a: name, b: name, psk: skey, mine: nonce, theirs: nonce }
    knows: [psk]
    fresh: [mine]
    trace:
      - send: mine
      - recv: theirs
      - send: mac(theirs, psk)
      - recv: mac(mine, psk)
goals:
  peer-answered:
    if: Peer4(n, psk = k, mine = x) and Non(k)
    then: exists m. Peer3(m, psk = k, theirs = x)
  another-party-answered:
    if: Peer4(n, a = a, b = b, psk = k, mine = x) and Non(k) and Fact(neq, a, b)
    then: exists m. Peer3(m, a = b, psk = k, theirs = x)
