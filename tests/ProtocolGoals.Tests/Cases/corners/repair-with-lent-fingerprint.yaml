# One branch of A lists a hash of t, and the other lists nothing.
protocol: repair-with-lent-fingerprint
roles:
  A:
    self: a
    vars: { a: name, b: name, na: nonce, t: akey }
    knows: [hash(t)]
    fresh: [na]
    trace:
      - send: a, b, na
      - recv: ("abort")
  A-ok:
    self: a
    vars: { a: name, b: name, na: nonce, u: mesg }
    fresh: [na]
    trace:
      - send: a, b, na
      - recv: u, mac(na, a, ltk(a, b))
  B:
    self: b
    vars: { a: name, b: name, na: nonce, t: akey }
    knows: [t, inv(t)]
    trace:
      - recv: a, b, na
      - send: enc(t, ltk(b, b)), mac(na, a, ltk(a, b))
goals:
  g:
    if: A-ok2(n, a = a, b = b, na = na, t = t) and Non(ltk(a, b))
    then: exists m. B2(m, a = a, b = b, na = na, t = t)
