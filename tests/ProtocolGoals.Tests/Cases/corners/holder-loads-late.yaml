# The service loads the ticket key only after it has received a ticket.
protocol: holder-loads-late
roles:
  Issuer:
    self: s
    vars: { a: name, s: name, stek: skey, k: skey, l: locn, old: mesg }
    knows: [stek]
    fresh: [k]
    trace: [ {load: old at l}, {store: '("key", stek) at l'}, {send: 'enc(k, a, s, ltk(a, s)), enc("t", k, stek)'} ]
  Client:
    self: a
    vars: { a: name, s: name, k: skey, t: mesg }
    trace: [ {recv: 'enc(k, a, s, ltk(a, s)), t'}, {send: '"use", t'} ]
  Service:
    self: v
    vars: { v: name, stek: skey, k: skey, l: locn }
    trace: [ {recv: '"use", enc("t", k, stek)'}, {load: '("key", stek) at l'}, {send: 'enc("hello", v, k)'} ]
standard: true
