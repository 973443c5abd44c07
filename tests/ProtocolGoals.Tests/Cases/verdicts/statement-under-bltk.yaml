# Init assumes its own key safe, and not its peer's, though bltk does not show which is which.
protocol: bltk-assume
roles:
  Init:
    self: a
    vars: { a: name, b: name, n: nonce, s: text }
    fresh: [n, s]
    assume: [Non(inv(pk(a)))]
    trace:
      - send: enc(n, bltk(a, b))
      - send: enc(s, pk(b))
goals:
  secret:
    if: Init2(n, s = s) and Lsn(m, s)
    then: false
    expect: violated
