# The role that stores a device's key cannot read it.
protocol: stored-key-is-unread
roles:
  Derive:
    self: s
    knows: [master]
    always-uncompromised: [master]
    vars: { s: name, d: name, master: skey, q: locn, old: mesg }
    trace: [ {load: old at q}, {store: '("job", d, s, hash(master, d)) at q'} ]
  Flash:
    self: s
    vars: { s: name, d: name, dk: mesg, q: locn, l: locn, old: mesg }
    gen-st: ['("job", d, s, dk)']
    trace: [ {load: '("job", d, s, dk) at q'}, {load: old at l}, {store: '("key", d, s, dk) at l'} ]
  Device:
    self: d
    vars: { d: name, s: name, dk: mesg, l: locn, m: nonce }
    fresh: [m]
    gen-st: ['("key", d, s, dk)']
    trace: [ {load: '("key", d, s, dk) at l'}, {send: 'd, enc(m, pk(s))'}, {recv: 'enc("ok", m, dk)'} ]
  Server:
    self: s
    knows: [master]
    always-uncompromised: [master]
    vars: { d: name, s: name, master: skey, m: nonce }
    trace: [ {recv: 'd, enc(m, pk(s))'}, {send: 'enc("ok", m, hash(master, d))'} ]
goals:
  secret: {if: 'Device3(n, d = d, s = s, m = m) and Non(inv(pk(s))) and Lsn(x, m)', then: 'false'}
