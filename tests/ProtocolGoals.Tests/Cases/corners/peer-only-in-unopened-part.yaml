# A has the name of its peer only in a part that it can check later.
protocol: peer-only-in-unopened-part
roles:
  A:
    self: a
    vars: { a: name, b: name, na: nonce, t: text }
    fresh: [na]
    trace:
      - send: na
      - recv: mac(a, b, na, t, ltk(a, b))
      - send: ("reveal")
      - recv: t
  B:
    self: b
    vars: { a: name, b: name, na: nonce, t: text }
    fresh: [t]
    trace:
      - recv: na
      - send: mac(a, b, na, t, ltk(a, b))
      - recv: ("reveal")
      - send: t
goals:
  g:
    if: A2(n, a = a, b = b, na = na) and Non(ltk(a, b))
    then: exists m. B2(m, a = a, b = b, na = na)
