# Abort is a branch of Init, though it does not repeat who the peer is.
protocol: given
roles:
  Init:
    self: a
    peers: { Resp: b }
    vars: { a: name, b: name, s: text }
    fresh: [s]
    trace:
      - send: hash(s)
      - send: enc(s, pk(b))
  Abort:
    self: a
    vars: { a: name, b: name, s: text }
    fresh: [s]
    trace:
      - send: hash(s)
      - send: (b, s)
  Resp:
    self: b
    vars: { b: name, s: text }
    trace:
      - recv: enc(s, pk(b))
goals:
  named:
    if: Init1(n, b = b, s = s) and Lsn(m, s) and Non(inv(pk(b)))
    then: false
    expect: violated
  unnamed:
    if: Init1(n, s = s) and Lsn(m, s)
    then: false
    expect: violated
  named-run:
    if: Init1(n, b = b, s = s) and Abort2(k, s = s) and Lsn(m, s) and Non(inv(pk(b)))
    then: false
    expect: violated
---
protocol: knows-branch
roles:
  Init:
    self: a
    knows: [psk]
    vars: { a: name, psk: skey, s: text }
    fresh: [s]
    trace:
      - send: hash(s)
      - send: enc(s, psk)
  Abort:
    self: a
    vars: { a: name, s: text }
    fresh: [s]
    trace:
      - send: hash(s)
      - send: s
goals:
  named:
    if: Init1(n, psk = k, s = s) and Lsn(m, s) and Non(k)
    then: false
    expect: violated
