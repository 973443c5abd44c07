# The key that matters comes from the second of two roles that store one.
protocol: second-issuer
roles:
  Factory:
    self: s
    vars: { s: name, d: name, master: skey, l: locn, old: mesg }
    knows: [master]
    trace: [ {load: old at l}, {store: '("key", d, s, hash(master, d)) at l'} ]
  Rekey:
    self: s
    vars: { s: name, d: name, master: skey, l: locn, old: mesg }
    knows: [master]
    trace: [ {recv: '"rekey", d'}, {load: old at l}, {store: '("key", d, s, hash("v2", master, d)) at l'} ]
  Device:
    self: d
    vars: { d: name, s: name, dk: mesg, l: locn, m: nonce }
    fresh: [m]
    gen-st: ['("key", d, s, dk)']
    trace: [ {load: '("key", d, s, dk) at l'}, {send: 'd, enc("report", m, dk)'} ]
  Server:
    self: s
    vars: { d: name, e: name, s: name, master: skey, m: nonce }
    knows: [master]
    trace: [ {recv: 'd, enc("report", m, hash("v2", master, d))'}, {recv: e}, {send: 'enc("copy", m, hash("v2", master, e))'} ]
goals:
  secret: { if: 'Server1(n, d = d, m = m, master = master) and Non(master) and Lsn(x, m)', then: 'false' }
