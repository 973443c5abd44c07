# A client registers a key of its own, and a dishonest one could too.
protocol: self-enrolled
roles:
  Client:
    self: u
    vars: { u: name, s: name, k: skey, db: locn, old: mesg, m: nonce }
    fresh: [k, m]
    trace: [ {load: old at db}, {store: '("row", u, s, k) at db'}, {send: 'u, enc(m, pk(s))'}, {recv: 'enc("ok", m, k)'} ]
  Server:
    self: s
    vars: { u: name, s: name, k: skey, m: nonce, db: locn }
    gen-st: ['("row", u, s, k)']
    trace: [ {load: '("row", u, s, k) at db'}, {recv: 'u, enc(m, pk(s))'}, {send: 'enc("ok", m, k)'} ]
standard: true
