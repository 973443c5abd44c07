# A run of Routed satisfies the rule, whichever branch the search met first.
protocol: cover-then-rule
roles:
  Plain:
    self: a
    vars: { a: name, s: text, k: skey }
    fresh: [s]
    trace:
      - send: enc(s, k)
  Routed:
    self: a
    peers: { Door: b }
    vars: { a: name, b: name, s: text, k: skey }
    fresh: [s]
    trace:
      - send: enc(s, k)
      - send: b
  Door:
    self: b
    vars: { b: name, s: text, k: skey }
    trace:
      - recv: enc(s, k)
rules:
  routed:
    if: Door1(n, s = s, k = k) and Plain1(p, s = s, k = k)
    then: exists m, b. Routed1(m, s = s, b = b)
goals:
  weak:
    if: Door1(n, s = s, k = k) and Non(k)
    then: false
    expect: violated
  strong:
    if: Door1(n, s = s, k = k) and Non(k) and Routed1(m, s = s, k = k)
    then: false
    expect: violated
