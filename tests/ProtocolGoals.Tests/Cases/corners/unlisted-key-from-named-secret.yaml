# A device's key is made from its server's signing key.
protocol: unlisted-key-from-named-secret
roles:
  Dev:
    self: d
    vars: { d: name, s: name, m: nonce }
    fresh: [m]
    trace: [ {send: 'd, enc("report", m, hash(sk(s), d))'} ]
  Srv:
    self: s
    vars: { d: name, e: name, s: name, m: nonce }
    trace: [ {recv: 'd, enc("report", m, hash(sk(s), d))'}, {recv: e}, {send: 'enc("copy", m, hash(sk(s), e))'} ]
standard: true
