# The service loads a hash of the long-term value, which is the ticket key.
protocol: holder-loads-derived-key
roles:
  Issuer:
    self: s
    vars: { a: name, s: name, stek: skey, k: skey, l: locn, old: mesg }
    knows: [stek]
    fresh: [k]
    trace: [ {load: old at l}, {store: '("key", hash(stek, "t")) at l'}, {send: 'enc(k, a, s, ltk(a, s)), enc("t", k, hash(stek, "t"))'} ]
  Client:
    self: a
    vars: { a: name, s: name, k: skey, t: mesg }
    trace: [ {recv: 'enc(k, a, s, ltk(a, s)), t'}, {send: '"use", t'} ]
  Service:
    self: v
    vars: { v: name, tk: mesg, k: skey, l: locn }
    trace: [ {load: '("key", tk) at l'}, {recv: '"use", enc("t", k, tk)'}, {send: 'enc("hello", v, k)'} ]
standard: true
