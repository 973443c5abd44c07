# A device's key is stored in an encrypted record.
protocol: sealed-record
roles:
  Factory:
    self: s
    vars: { s: name, sn: text, dk: skey, kek: skey, l: locn, db: locn, old: mesg, old2: mesg }
    fresh: [dk, sn]
    knows: [kek]
    trace: [ {load: old at l}, {load: old2 at db}, {store: 'enc("key", sn, s, dk, kek) at l'}, {store: '("row", sn, s, dk) at db'}, {send: sn} ]
  Device:
    self: d
    vars: { d: name, sn: text, s: name, dk: skey, kek: skey, l: locn, m: nonce }
    fresh: [m]
    gen-st: ['enc("key", sn, s, dk, kek)']
    trace: [ {load: 'enc("key", sn, s, dk, kek) at l'}, {send: 'sn, enc(m, pk(s))'}, {recv: 'enc("ok", m, dk)'} ]
  Server:
    self: s
    vars: { s: name, sn: text, dk: skey, kek: skey, m: nonce, db: locn }
    gen-st: ['("row", sn, s, dk)']
    trace: [ {load: '("row", sn, s, dk) at db'}, {recv: 'sn, enc(m, pk(s))'}, {send: 'enc("ok", m, dk)'} ]

goals:
  secret:
    if: Device3(n, s = s, m = m) and Lsn(x, m) and Non(inv(pk(s)))
    then: false
