# One role uses bltk(a, b), and does not say that b is its peer.
protocol: reflection-without-partner
roles:
  Peer:
    self: a
    vars: { a: name, b: name, na: nonce, nb: nonce }
    fresh: [na]
    trace:
      - send: na
      - recv: nb
      - send: mac(nb, bltk(a, b))
      - recv: mac(na, bltk(a, b))
goals:
  auth:
    if: Peer4(z, a=a, b=b, na=na) and Non(bltk(a,b)) and Fact(neq, a, b)
    then: exists m. Peer3(m, nb=na)
  auth-agreement:
    if: Peer4(z, a=a, b=b, na=na) and Non(bltk(a,b)) and Fact(neq, a, b)
    then: exists m. Peer3(m, nb=na)
  named:
    if: Peer4(z, a=a, b=b, na=na) and Non(bltk(a,b)) and Fact(neq, a, b)
    then: exists m. Peer3(m, a=b, nb=na) and OwnRun(m)
