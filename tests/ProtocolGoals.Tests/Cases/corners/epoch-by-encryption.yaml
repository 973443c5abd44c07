# The key of an epoch is made by encryption.
protocol: epoch-by-encryption
roles:
  Rotate:
    self: s
    vars: { s: name, stek: skey, e: nonce, l: locn, old: mesg }
    knows: [stek]
    fresh: [e]
    trace: [ {load: old at l}, {store: '("key", enc(e, stek)) at l'}, {send: 'enc("epoch", e, s, stek)'} ]
  Issuer:
    self: s
    vars: { a: name, s: name, stek: skey, k: skey, e: nonce }
    knows: [stek]
    fresh: [k]
    trace: [ {recv: 'enc("epoch", e, s, stek)'}, {send: 'enc(k, a, s, ltk(a, s)), enc("t", k, enc(e, stek))'} ]
  Client:
    self: a
    vars: { a: name, s: name, k: skey, t: mesg }
    trace: [ {recv: 'enc(k, a, s, ltk(a, s)), t'}, {send: '"use", t'} ]
  Service:
    self: v
    vars: { v: name, tk: mesg, k: skey, l: locn }
    trace: [ {load: '("key", tk) at l'}, {recv: '"use", enc("t", k, tk)'}, {send: 'enc("hello", v, k)'} ]
standard: true
