# A branch that does not show its owner looks like another party's run, and makes none of that run's assumptions.
protocol: rule-hidden-owner
roles:
  Enrol:
    self: me
    vars: { me: name }
    always-uncompromised: [sk(me)]
    trace:
      - send: ("enrol", me)
  Sponsor:
    self: me
    vars: { me: name, c: name }
    always-uncompromised: [sk(me)]
    trace:
      - send: ("enrol", c)
      - send: sign("sponsor", c, sk(me))
  Signer:
    vars: { a: name, n: nonce }
    trace:
      - recv: n
      - send: sign(n, sk(a))
  Verifier:
    vars: { a: name, n: nonce }
    fresh: [n]
    trace:
      - send: (n, a)
      - recv: sign(n, sk(a))
rules:
  enrolled-first:
    if: Verifier1(v, a = a)
    then: exists p. Enrol1(p, me = a)
goals:
  weak:
    if: Verifier2(v, a = a, n = n)
    then: exists s. Signer2(s, a = a, n = n)
  strong:
    if: Verifier2(v, a = a, n = n) and Sponsor1(p, c = a)
    then: exists s. Signer2(s, a = a, n = n)
  col:
    if: Enrol1(e, me = x) and Sponsor2(p, me = y, c = x) and Col(e, p)
    then: x = y
  col-premise:
    if: Sponsor2(p, me = y, c = x)
    then: exists e. Enrol1(e, me = x) and Col(e, p)
  col-consequence:
    if: Sponsor2(p, me = y, c = x)
    then: x = y
