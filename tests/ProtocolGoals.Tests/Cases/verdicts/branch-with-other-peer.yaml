# A run of A can go on as a run of B, whose own b no message has shown yet.
protocol: hyplook
roles:
  A:
    self: a
    vars: { a: name, b: name, n: nonce }
    peers: { R: b }
    fresh: [n]
    trace:
      - send: enc(n, pk(b))
  B:
    self: a
    vars: { a: name, b: name, c: name, n: nonce }
    peers: { R: b }
    fresh: [n]
    trace:
      - send: enc(n, pk(c))
      - send: enc(n, pk(b))
  R:
    self: b
    vars: { b: name, n: nonce }
    trace:
      - recv: enc(n, pk(b))
goals:
  secret:
    if: A1(m, b = b, n = n) and Non(inv(pk(b))) and Lsn(l, n)
    then: false
    expect: violated
  secretB:
    if: B1(m, c = b, n = n) and Non(inv(pk(b))) and Lsn(l, n)
    then: false
    expect: violated
