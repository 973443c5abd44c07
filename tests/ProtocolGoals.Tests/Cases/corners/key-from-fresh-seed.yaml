# A device's key is the hash of a fresh seed.
protocol: key-from-fresh-seed
roles:
  Factory:
    self: s
    vars: { s: name, sn: text, seed: skey, l: locn, db: locn, old: mesg, old2: mesg }
    fresh: [seed, sn]
    
    trace: [ {load: old at l}, {load: old2 at db}, {store: '("key", sn, s, hash("dev", seed)) at l'}, {store: '("row", sn, s, seed) at db'}, {send: sn} ]
  Device:
    self: d
    vars: { d: name, sn: text, s: name, dk: mesg, l: locn, m: nonce }
    fresh: [m]
    gen-st: ['("key", sn, s, dk)']
    trace: [ {load: '("key", sn, s, dk) at l'}, {send: 'sn, enc(m, pk(s))'}, {recv: 'enc("ok", m, dk)'} ]
  Server:
    self: s
    vars: { s: name, sn: text, seed: skey, m: nonce, db: locn }
    gen-st: ['("row", sn, s, seed)']
    trace: [ {load: '("row", sn, s, seed) at db'}, {recv: 'sn, enc(m, pk(s))'}, {send: 'enc("ok", m, hash("dev", seed))'} ]

goals:
  secret:
    if: Device3(n, s = s, m = m) and Lsn(x, m) and Non(inv(pk(s)))
    then: false
