# A client enrols under a number, in a record that names a realm.
protocol: enrolled-in-realm
roles:
  Client:
    self: u
    vars: { u: name, s: name, id: text, realm: name, k: skey, db: locn, old: mesg, m: nonce }
    fresh: [k, m]
    trace: [ {load: old at db}, {store: '("row", id, realm, s, k) at db'}, {send: 'enc(m, pk(s))'}, {recv: 'enc("ok", m, k)'} ]
  Server:
    self: s
    vars: { u: name, s: name, id: text, realm: name, k: skey, m: nonce, db: locn }
    gen-st: ['("row", id, realm, s, k)']
    trace: [ {load: '("row", id, realm, s, k) at db'}, {recv: 'enc(m, pk(s))'}, {send: 'enc("ok", m, k)'} ]
goals:
  secret:
    if: Client4(n, s = s, m = m) and Lsn(x, m) and Non(inv(pk(s)))
    then: false
