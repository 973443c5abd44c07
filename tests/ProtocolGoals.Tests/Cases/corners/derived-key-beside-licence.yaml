# The service derives the ticket key from the secret in its licence.
protocol: derived-key-beside-licence
roles:
  Issuer:
    self: s
    vars: { a: name, s: name, stek: skey, k: skey }
    knows: [stek]
    fresh: [k]
    trace: [ {send: 'enc(k, a, s, ltk(a, s)), enc("t", k, hash("tk", stek))'} ]
  Client:
    self: a
    vars: { a: name, s: name, k: skey, t: mesg }
    trace: [ {recv: 'enc(k, a, s, ltk(a, s)), t'}, {send: '"use", t'} ]
  Service:
    self: v
    vars: { v: name, stek: skey, k: skey }
    knows: ['hash("licence", v, stek)']
    trace: [ {recv: '"use", enc("t", k, hash("tk", stek))'}, {send: 'enc("hello", v, k), hash("licence", v, stek)'} ]
standard: true
