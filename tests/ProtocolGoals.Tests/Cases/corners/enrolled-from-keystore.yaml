# A client enrols a key that it has loaded.
protocol: enrolled-from-keystore
roles:
  Keygen:
    self: u
    vars: { u: name, k: skey, ks: locn, old: mesg }
    fresh: [k]
    trace: [ {load: old at ks}, {store: '("own", u, k) at ks'} ]
  Client:
    self: u
    vars: { u: name, s: name, k: skey, ks: locn, db: locn, old: mesg, m: nonce }
    fresh: [m]
    gen-st: ['("own", u, k)']
    trace: [ {load: '("own", u, k) at ks'}, {load: old at db}, {store: '("row", u, s, k) at db'}, {send: 'u, enc(m, pk(s))'}, {recv: 'enc("ok", m, k)'} ]
  Server:
    self: s
    vars: { u: name, s: name, k: skey, m: nonce, db: locn }
    gen-st: ['("row", u, s, k)']
    trace: [ {load: '("row", u, s, k) at db'}, {recv: 'u, enc(m, pk(s))'}, {send: 'enc("ok", m, k)'} ]
standard: true
