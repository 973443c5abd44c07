# Needham-Schroeder, in which every private key is fresh and only stored.
protocol: directory-of-fresh-pairs
roles:
  Enrol:
    self: p
    vars: { p: name, k: akey, dir: locn, tpm: locn, old: mesg, old2: mesg }
    fresh: [k, inv(k)]
    trace: [ {load: old at dir}, {load: old2 at tpm}, {store: '("pub", p, k) at dir'}, {store: '("priv", p, inv(k)) at tpm'}, {send: k} ]
  Init:
    self: a
    vars: { a: name, b: name, ka: akey, kb: akey, na: nonce, nb: nonce, dir: locn, tpm: locn }
    fresh: [na]
    gen-st: ['("pub", b, kb)', '("priv", a, inv(ka))']
    trace: [ {load: '("pub", b, kb) at dir'}, {load: '("priv", a, inv(ka)) at tpm'}, {send: 'enc(na, a, kb)'}, {recv: 'enc(na, nb, ka)'}, {send: 'enc(nb, kb)'} ]
  Resp:
    self: b
    vars: { a: name, b: name, ka: akey, kb: akey, na: nonce, nb: nonce, dir: locn, tpm: locn }
    fresh: [nb]
    gen-st: ['("pub", a, ka)', '("priv", b, inv(kb))']
    trace: [ {load: '("priv", b, inv(kb)) at tpm'}, {recv: 'enc(na, a, kb)'}, {load: '("pub", a, ka) at dir'}, {send: 'enc(na, nb, ka)'}, {recv: 'enc(nb, kb)'} ]
standard: true
