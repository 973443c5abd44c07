# A new epoch starts on a signal, and still serves every service.
protocol: epoch-after-tick
roles:
  Clock:
    self: w
    vars: { w: name }
    trace: [ {send: "\"tick\""} ]
  Rotate:
    self: s
    vars: { s: name, stek: skey, e: nonce, l: locn, old: mesg }
    knows: [stek]
    fresh: [e]
    trace: [ {recv: "\"tick\""}, {load: old at l}, {store: '("key", hash(stek, e)) at l'}, {send: 'enc("epoch", e, s, stek)'} ]
  Issuer:
    self: s
    vars: { a: name, s: name, stek: skey, k: skey, e: nonce }
    knows: [stek]
    fresh: [k]
    trace: [ {recv: 'enc("epoch", e, s, stek)'}, {send: 'enc(k, a, s, ltk(a, s)), enc("t", k, hash(stek, e))'} ]
  Client:
    self: a
    vars: { a: name, s: name, k: skey, t: mesg }
    trace: [ {recv: 'enc(k, a, s, ltk(a, s)), t'}, {send: '"use", t'} ]
  Service:
    self: v
    vars: { v: name, tk: mesg, k: skey, l: locn }
    trace: [ {load: '("key", tk) at l'}, {recv: '"use", enc("t", k, tk)'}, {send: 'enc("hello", v, k)'} ]
standard: true
