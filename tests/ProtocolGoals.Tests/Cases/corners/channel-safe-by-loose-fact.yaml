# The rule's fact is about no value of the run.
protocol: channel-safe-by-loose-fact
roles:
  Client:
    self: a
    vars: { a: name, b: name, c: chan, t: nonce, u: name }
    fresh: [t]
    trace: [ {send: '(a, b, t) over c'}, {send: '("to", u)'} ]
  Server:
    self: b
    vars: { a: name, b: name, c: chan, d: chan, t: nonce, u: name }
    trace: [ {recv: '(a, b, t) over c'}, {recv: '("to", u)'}, {send: '(u, t) over d'} ]
rules:
  r1: { if: 'Client1(n, c = c)', then: 'Conf(c)' }
  r2: { if: 'Server3(n, d = d) and Fact(trusted, ca)', then: 'Conf(d)' }
goals:
  sec:
    if: Client1(n, t = t) and Lsn(m, t) and Fact(trusted, ca)
    then: false
