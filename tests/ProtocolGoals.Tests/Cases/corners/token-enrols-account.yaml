# A token enrols a key for an account that is not its owner.
protocol: token-enrols-account
roles:
  Token:
    self: t
    vars: { t: name, u: name, s: name, k: akey, db: locn, old: mesg, n: nonce }
    fresh: [k, inv(k)]
    trace: [ {send: k}, {load: old at db}, {store: '("cred", u, s, k) at db'}, {recv: n}, {send: 'u, sign(u, s, n, inv(k))'} ]
  Site:
    self: s
    vars: { u: name, v: name, s: name, k: akey, db: locn, n: nonce }
    fresh: [n]
    gen-st: ['("cred", v, s, k)']
    trace: [ {send: n}, {load: '("cred", v, s, k) at db'}, {recv: 'u, sign(u, s, n, inv(k))'} ]
goals:
  auth: { if: 'Site3(x, u = u, s = s, n = n)', then: 'exists m. Token5(m, u = u, s = s, n = n)' }
