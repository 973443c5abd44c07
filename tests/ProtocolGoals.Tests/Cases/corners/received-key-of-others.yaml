# A gateway takes what it is sent for the long-term key of two others.
protocol: received-key-of-others
roles:
  S:
    self: s
    vars: {s: name, d: name, gw: name}
    trace: [ {send: 'enc(d, s, ltk(d, s), pk(gw))'} ]
  G:
    self: gw
    vars: {s: name, d: name, gw: name, m: nonce}
    fresh: [m]
    trace: [ {recv: 'enc(d, s, ltk(d, s), pk(gw))'}, {send: 'enc(gw, m, ltk(d, s))'} ]
  D:
    self: d
    vars: {s: name, d: name, gw: name, m: nonce}
    trace: [ {recv: 'enc(gw, m, ltk(d, s))'} ]
standard: true
