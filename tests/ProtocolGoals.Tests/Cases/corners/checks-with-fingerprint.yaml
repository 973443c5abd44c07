# A checks a mac over a public key of which it has only a hash.
protocol: checks-with-fingerprint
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
    vars: { a: name, b: name, na: nonce, u: mesg, t: akey }
    knows: [hash(t)]
    fresh: [na]
    trace:
      - send: a, b, na
      - recv: u, mac(na, a, t, ltk(a, b))
  B:
    self: b
    vars: { a: name, b: name, na: nonce, t: akey }
    knows: [t, inv(t)]
    trace:
      - recv: a, b, na
      - send: enc(t, ltk(b, b)), mac(na, a, t, ltk(a, b))
goals:
  g:
    if: A-ok2(n, a = a, b = b, na = na, t = t) and Non(ltk(a, b))
    then: exists m. B2(m, a = a, b = b, na = na, t = t)
