# The rule has two atoms, and still holds of every run.
protocol: chan-hand
roles:
  U:
    self: u
    vars: { u: name, s: name, pw: text, tls: chan }
    pen-non-orig: [pw]
    trace: [ { send: '(u, s, pw)', over: tls } ]
  S:
    self: s
    vars: { u: name, s: name, pw: text, tls: chan }
    trace: [ { recv: '(u, s, pw)', over: tls } ]
rules:
  all: { if: 'U1(n, tls = t, s = s) and U1(n, u = u)', then: Conf(t) }
goals:
  sec: { if: 'U1(n, pw = pw) and Lsn(m, pw)', then: false }
