# Each device loads a fresh key with its serial number.
protocol: random-key-by-serial
roles:
  Factory:
    self: s
    vars: { s: name, id: text, dk: skey, l: locn, db: locn, old: mesg, old2: mesg }
    fresh: [dk]
    trace: [ {load: old at l}, {load: old2 at db}, {store: '("key", id, s, dk) at l'}, {store: '("row", id, s, dk) at db'} ]
  Device:
    self: d
    vars: { d: name, s: name, id: text, dk: skey, l: locn, m: nonce }
    fresh: [m]
    gen-st: ['("key", id, s, dk)']
    trace: [ {load: '("key", id, s, dk) at l'}, {send: 'id, enc("report", m, dk)'} ]
  Server:
    self: s
    vars: { id: text, to: text, s: name, dk: skey, ek: skey, m: nonce, db: locn, db2: locn }
    gen-st: ['("row", id, s, dk)', '("row", to, s, ek)']
    trace: [ {load: '("row", id, s, dk) at db'}, {recv: 'id, enc("report", m, dk)'}, {recv: to}, {load: '("row", to, s, ek) at db2'}, {send: 'enc("copy", m, ek)'} ]

goals:
  secret:
    if: Device2(n, d = d, s = s, id = id, m = m) and Lsn(x, m)
    then: false
standard: true
