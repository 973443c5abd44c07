# A dishonest device would load a key of its own.
protocol: loaded-key-of-name
roles:
  Factory:
    self: s
    vars: { s: name, d: name, master: skey, l: locn, old: mesg }
    knows: [master]
    trace: [ {load: old at l}, {store: '("key", d, s, hash(master, d)) at l'} ]
  Device:
    self: d
    vars: { d: name, s: name, dk: mesg, l: locn, m: nonce }
    fresh: [m]
    trace: [ {load: '("key", d, s, dk) at l'}, {send: 'd, enc("report", m, dk)'} ]
  Server:
    self: s
    vars: { d: name, e: name, s: name, master: skey, m: nonce }
    knows: [master]
    trace: [ {recv: 'd, enc("report", m, hash(master, d))'}, {recv: e}, {send: 'enc("copy", m, hash(master, e))'} ]
goals:
  secret:
    if: Server1(n, d = d, m = m, master = k) and Non(k) and Lsn(x, m)
    then: false
