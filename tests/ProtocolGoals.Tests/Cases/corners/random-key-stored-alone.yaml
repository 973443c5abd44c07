# Each device loads a fresh key, and nothing else.
protocol: random-key-stored-alone
roles:
  Factory:
    self: s
    vars: { s: name, d: name, dk: skey, l: locn, db: locn, old: mesg, old2: mesg  }
    fresh: [dk]
    
    trace: [ {load: old at l}, {load: old2 at db}, {store: '("key", dk) at l'}, {store: '("row", d, s, dk) at db'} ]
  Device:
    self: d
    vars: { d: name, s: name, dk: skey, l: locn, m: nonce  }
    fresh: [m]
    
    gen-st: ['("key", dk)']
    trace: [ {load: '("key", dk) at l'}, {send: 'd, enc("report", m, dk)'} ]
  Server:
    self: s
    vars: { d: name, e: name, s: name, dk: skey, ek: skey, m: nonce, db: locn, db2: locn }
    gen-st: ['("row", d, s, dk)', '("row", e, s, ek)']
    trace: [ {load: '("row", d, s, dk) at db'}, {recv: 'd, enc("report", m, dk)'}, {recv: e}, {load: '("row", e, s, ek) at db2'}, {send: 'enc("copy", m, ek)'} ]
goals:
  secret:
    if: Device2(n, d = d, m = m) and Lsn(x, m)
    then: false
  at-server:
    if: Server2(n, d = d, s = s, m = m) and Lsn(x, m)
    then: false
