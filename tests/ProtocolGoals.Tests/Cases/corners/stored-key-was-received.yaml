# The role that stores a device's key was sent it.
protocol: stored-key-was-received
roles:
  Kms:
    self: s
    vars: { s: name, d: name, dk: skey, db: locn, old: mesg }
    fresh: [dk]
    trace: [ {load: old at db}, {store: '("row", d, s, dk) at db'}, {send: 'enc("job", d, dk, ltk(s, s))'} ]
  Flash:
    self: s
    vars: { s: name, d: name, dk: skey, l: locn, old: mesg }
    trace: [ {recv: 'enc("job", d, dk, ltk(s, s))'}, {load: old at l}, {store: '("key", d, s, dk) at l'} ]
  Device:
    self: d
    vars: { d: name, s: name, dk: skey, l: locn, m: nonce }
    fresh: [m]
    gen-st: ['("key", d, s, dk)']
    trace: [ {load: '("key", d, s, dk) at l'}, {send: 'd, enc(m, pk(s))'}, {recv: 'enc("ok", m, dk)'} ]
  Server:
    self: s
    vars: { d: name, s: name, dk: skey, m: nonce, db: locn }
    gen-st: ['("row", d, s, dk)']
    trace: [ {load: '("row", d, s, dk) at db'}, {recv: 'd, enc(m, pk(s))'}, {send: 'enc("ok", m, dk)'} ]
goals:
  secret: {if: 'Device3(n, d = d, s = s, m = m) and Non(inv(pk(s))) and Non(ltk(s, s)) and Lsn(x, m)', then: 'false'}
