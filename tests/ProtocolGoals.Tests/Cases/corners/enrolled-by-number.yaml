# A client enrols under the number of an account.
protocol: enrolled-by-number
roles:
  Client:
    self: u
    vars: { u: name, s: name, id: text, k: skey, db: locn, old: mesg, m: nonce }
    fresh: [k, m, id]
    trace: [ {load: old at db}, {store: '("row", id, s, k) at db'}, {send: 'id, enc(m, pk(s))'}, {recv: 'enc("ok", m, k)'} ]
  Server:
    self: s
    vars: { id: text, s: name, k: skey, m: nonce, db: locn }
    gen-st: ['("row", id, s, k)']
    trace: [ {load: '("row", id, s, k) at db'}, {recv: 'id, enc(m, pk(s))'}, {send: 'enc("ok", m, k)'} ]
standard: true
