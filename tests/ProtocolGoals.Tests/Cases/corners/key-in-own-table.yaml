# A server makes each user's key, and does not check whose it loads.
protocol: key-in-own-table
roles:
  Issue:
    self: s
    vars: { u: name, s: name, k: skey, db: locn, old: mesg }
    fresh: [k]
    trace: [ {load: old at db}, {store: '("key", u, s, k) at db'} ]
  Client:
    self: u
    vars: { u: name, s: name, k: skey, n: nonce }
    trace: [ {recv: n}, {send: 'u, mac(u, s, n, k)'} ]
  Site:
    self: s
    vars: { u: name, v: name, s: name, k: skey, db: locn, n: nonce }
    fresh: [n]
    gen-st: ['("key", v, s, k)']
    trace: [ {send: n}, {load: '("key", v, s, k) at db'}, {recv: 'u, mac(u, s, n, k)'} ]
goals:
  auth: { if: 'Site3(x, u = u, s = s, n = n)', then: 'exists m. Client2(m, u = u, s = s, n = n)' }
