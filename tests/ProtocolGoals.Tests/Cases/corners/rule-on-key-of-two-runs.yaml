# A rule keeps safe a key whose names come from two runs.
protocol: rule-on-key-of-two-runs
roles:
  Dev:
    self: d
    vars: { d: name, s: name, m: nonce }
    fresh: [m]
    trace: [ {send: 'd, enc("report", m, ltk(d, s))'} ]
  Srv:
    self: s
    vars: { d: name, e: name, s: name, m: nonce }
    
    trace: [ {recv: 'd, enc("report", m, ltk(d, s))'}, {recv: e}, {send: 'enc("copy", m, ltk(e, s))'} ]
  Sub:
    self: e
    vars: { e: name, s: name, m: nonce }
    trace: [ {send: e}, {recv: 'enc("copy", m, ltk(e, s))'} ]
rules:
  r: {if: 'Srv3(n, e = e) and Dev1(o, s = s)', then: 'Non(ltk(e, s))'}
goals:
  secret:
    if: Dev1(n, d = d, s = s, m = m) and Non(ltk(d, s)) and Lsn(x, m) 
    then: false
