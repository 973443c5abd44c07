# A channel is the first one or is confidential.
protocol: rule-same-or-confidential
roles:
  Client:
    self: a
    vars: { a: name, b: name, c: chan, t: nonce }
    fresh: [t]
    trace: [ {send: '(a, b, t) over c'} ]
  Server:
    self: b
    vars: { a: name, b: name, c: chan, d: chan, t: nonce, u: name }
    trace: [ {recv: '(a, b, t) over c'}, {recv: '("to", u)'}, {send: '(u, t) over d'} ]
goals:
  sec:
    if: Client1(n, t = t, c = c) and Conf(c) and Lsn(m, t)
    then: false
rules: { r: { if: 'Server3(n, c = c, d = d)', then: 'c = d or Conf(d)' } }
