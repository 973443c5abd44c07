# A checks a MAC of a group element before it is sent that element.
protocol: element-checked-early
roles:
  A:
    self: a
    peers: { B: b }
    vars: { a: name, b: name, na: nonce, u: mesg, y: expt }
    fresh: [na]
    trace:
      - send: a, b, na
      - recv: u, mac(na, a, g^y, ltk(a, b))
      - send: ("more")
      - recv: g^y
  B:
    self: b
    peers: { A: a }
    vars: { a: name, b: name, na: nonce, y: rndx }
    fresh: [y]
    trace:
      - recv: a, b, na
      - send: enc(g^y, ltk(b, b)), mac(na, a, g^y, ltk(a, b))
      - recv: ("more")
      - send: g^y
goals:
  answered:
    if: A2(n, a = a, b = b, na = na) and Non(ltk(a, b))
    then: exists m. B2(m, a = a, b = b, na = na)
  share:
    if: A4(n, a = a, b = b, na = na, y = y) and Non(ltk(a, b))
    then: exists m. B2(m, a = a, b = b, na = na, y = y)
