# A token enrols a key under the site's name, and not its own.
protocol: passkey-for-a-site
roles:
  Token:
    self: u
    vars: { u: name, rpid: name, k: akey, db: locn, old: mesg, n: nonce }
    fresh: [k, inv(k)]
    trace: [ {send: k}, {load: old at db}, {store: '("cred", rpid, k) at db'}, {recv: n}, {send: 'u, sign(u, rpid, n, inv(k))'} ]
  Site:
    self: s
    vars: { u: name, s: name, k: akey, db: locn, n: nonce }
    fresh: [n]
    gen-st: ['("cred", s, k)']
    trace: [ {send: n}, {load: '("cred", s, k) at db'}, {recv: 'u, sign(u, s, n, inv(k))'} ]
goals:
  auth: { if: 'Site3(x, u = u, s = s, n = n)', then: 'exists m. Token5(m, u = u, rpid = s, n = n)' }
standard: true
