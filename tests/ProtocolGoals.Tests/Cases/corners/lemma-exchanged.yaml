# A lemma must not take the name that a bltk key shows for the peer that the run was given.
protocol: lemma-exchanged
roles:
  A:
    self: a
    peers: { B: b }
    vars: { a: name, b: name, k: skey, s: text }
    fresh: [k, s]
    trace:
      - send: enc(s, k)
      - send: enc("hello", bltk(a, b))
      - send: enc(k, pk(b))
  B:
    self: b
    vars: { a: name, b: name }
    trace:
      - recv: enc("hello", bltk(a, b))
  Publisher:
    vars: { z: rndx }
    trace:
      - send: g^z
goals:
  weak:
    if: A2(p, b = x, s = s) and Non(inv(pk(x))) and Lsn(l, s)
    then: false
  strong:
    if: A2(p, b = x, s = s) and Non(inv(pk(x))) and Lsn(l, s) and A3(q, s = s)
    then: false
  merge-weak:
    if: A1(p, b = y, s = s) and A2(q, b = x, s = s)
    then: x = y
  merge-strong:
    if: A1(p, b = y, s = s) and A2(q, b = x, s = s) and A2(r, b = y, s = s)
    then: x = y
  merge-strong2:
    if: A2(r, b = y, s = s) and A2(q, b = x, s = s) and A1(p, b = y, s = s)
    then: x = y
