# A client enrols a key, and nothing else.
protocol: enrolled-without-name
roles:
  Client:
    self: u
    vars: { u: name, s: name, k: skey, db: locn, old: mesg, m: nonce }
    fresh: [k, m]
    trace: [ {load: old at db}, {store: '("row", s, k) at db'}, {send: 'enc(u, m, pk(s))'}, {recv: 'enc("ok", m, k)'} ]
  Server:
    self: s
    vars: { u: name, s: name, k: skey, m: nonce, db: locn }
    gen-st: ['("row", s, k)']
    trace: [ {load: '("row", s, k) at db'}, {recv: 'enc(u, m, pk(s))'}, {send: 'enc("ok", m, k)'} ]
standard: true
