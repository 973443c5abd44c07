# The service has the ticket key, which is also inside its licence.
protocol: holder-with-credential
roles:
  Issuer:
    self: s
    vars: { a: name, s: name, stek: skey, k: skey }
    knows: [stek]
    fresh: [k]
    trace: [ {send: 'enc(k, a, s, ltk(a, s)), enc("t", k, stek)'} ]
  Client:
    self: a
    vars: { a: name, s: name, k: skey, t: mesg }
    trace: [ {recv: 'enc(k, a, s, ltk(a, s)), t'}, {send: '"use", t'} ]
  Service:
    self: v
    vars: { v: name, stek: skey, k: skey }
    knows: ['hash("licence", v, stek)']
    trace: [ {recv: '"use", enc("t", k, stek)'}, {send: 'enc("hello", v, k), hash("licence", v, stek)'} ]
standard: true
