# A server loads a key by its number, and believes the name beside it.
protocol: key-number-not-bound
roles:
  Signup:
    self: s
    vars: { s: name, id: text, k: skey, db: locn, l: locn, old: mesg, old2: mesg }
    fresh: [id, k]
    trace: [ {load: old at db}, {load: old2 at l}, {store: '("row", id, s, k) at db'}, {store: '("key", id, s, k) at l'}, {send: id} ]
  Client:
    self: u
    vars: { u: name, s: name, id: text, k: skey, n: nonce, m: nonce, l: locn }
    fresh: [m]
    gen-st: ['("key", id, s, k)']
    trace: [ {load: '("key", id, s, k) at l'}, {send: id}, {recv: n}, {send: 'u, id, m, mac(u, s, id, n, m, k)'} ]
  Server:
    self: s
    vars: { u: name, id: text, s: name, k: skey, n: nonce, m: nonce, db: locn }
    fresh: [n]
    gen-st: ['("row", id, s, k)']
    trace: [ {recv: id}, {load: '("row", id, s, k) at db'}, {send: n}, {recv: 'u, id, m, mac(u, s, id, n, m, k)'} ]
standard: true
goals:
  auth:
    if: Server4(x, u = u, s = s, m = m)
    then: exists c. Client4(c, u = u, s = s, m = m)
