# The service has the ticket key, which is loaded, and made by encryption.
protocol: holder-loads-encrypted-key
roles:
  Issuer:
    self: s
    vars: { a: name, s: name, stek: skey, k: skey, l: locn, old: mesg }
    knows: [stek]
    fresh: [k]
    trace: [ {load: old at l}, {store: '("key", enc("t", stek)) at l'}, {send: 'enc(k, a, s, ltk(a, s)), enc("t", k, enc("t", stek))'} ]
  Client:
    self: a
    vars: { a: name, s: name, k: skey, t: mesg }
    trace: [ {recv: 'enc(k, a, s, ltk(a, s)), t'}, {send: '"use", t'} ]
  Service:
    self: v
    vars: { v: name, tk: mesg, k: skey, l: locn }
    trace: [ {load: '("key", tk) at l'}, {recv: '"use", enc("t", k, tk)'}, {send: 'enc("hello", v, k)'} ]
standard: true
