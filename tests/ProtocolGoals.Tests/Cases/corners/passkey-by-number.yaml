# A site loads a key by its number, and believes the name that it signs.
protocol: passkey-by-number
roles:
  Token:
    self: u
    vars: { u: name, s: name, k: akey, id: nonce, db: locn, old: mesg, n: nonce }
    fresh: [k, inv(k), id]
    trace: [ {send: 'k, id'}, {load: old at db}, {store: '("cred", id, k) at db'}, {recv: n}, {send: 'u, id'}, {send: 'sign(u, s, n, inv(k))'} ]
  Site:
    self: s
    vars: { u: name, s: name, k: akey, id: nonce, db: locn, n: nonce }
    fresh: [n]
    gen-st: ['("cred", id, k)']
    trace: [ {send: n}, {recv: 'u, id'}, {load: '("cred", id, k) at db'}, {recv: 'sign(u, s, n, inv(k))'} ]
standard: true
goals:
  auth: { if: 'Site4(x, u = u, s = s, n = n)', then: 'exists m. Token6(m, u = u, s = s, n = n)' }
