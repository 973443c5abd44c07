# A role calls its peer's long-term key generated, and so safe.
protocol: generated-key-of-peer
roles:
  Dev:
    self: d
    vars: { d: name, s: name, m: nonce }
    fresh: [m]
    trace: [ {send: 'd, enc("report", m, ltk(d, s))'} ]
  Srv:
    self: s
    vars: { d: name, e: name, s: name, m: nonce }
    uniq-gen: [ltk(e, s)]
    trace: [ {recv: 'd, enc("report", m, ltk(d, s))'}, {recv: e}, {send: 'enc("copy", m, ltk(e, s))'} ]
  Sub:
    self: e
    vars: { e: name, s: name, m: nonce }
    trace: [ {send: e}, {recv: 'enc("copy", m, ltk(e, s))'} ]
rules:
  r: {if: 'Srv3(n, e = e, s = s)', then: 'true'}
goals:
  secret:
    if: Dev1(n, d = d, s = s, m = m) and Non(ltk(d, s)) and Lsn(x, m)  
    then: false
