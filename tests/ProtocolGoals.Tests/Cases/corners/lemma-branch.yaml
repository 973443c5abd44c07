# A lemma must not take the name that one branch shows for the peer that another was given.
protocol: lemma-branch
roles:
  Direct:
    self: a
    vars: { a: name, b: name, k: skey, s: text }
    knows: [b]
    fresh: [k, s]
    trace:
      - send: (a, enc(s, k))
      - recv: ("ack", b)
      - send: enc(k, pk(b))
  Forwarded:
    self: a
    vars: { a: name, b: name, c: name, k: skey, s: text }
    knows: [b]
    fresh: [k, s]
    trace:
      - send: (a, enc(s, k))
      - recv: ("ack", c)
      - send: enc(k, pk(b))
  Publisher:
    vars: { z: rndx }
    trace:
      - send: g^z
goals:
  weak:
    if: Direct2(p, b = x, s = s) and Non(inv(pk(x))) and Lsn(l, s)
    then: false
  strong:
    if: Direct2(p, b = x, s = s) and Non(inv(pk(x))) and Lsn(l, s) and Forwarded3(q, s = s)
    then: false
