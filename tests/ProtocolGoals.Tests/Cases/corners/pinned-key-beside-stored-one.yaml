# The product does not show which factor is the key that Resp has pinned, and which the stored one.
protocol: pinned-key-beside-stored-one
roles:
  Setup:
    self: b
    vars: { b: name, s: rndx, l: locn, old: mesg }
    fresh: [s]
    trace: [ {load: old at l}, {store: '("key", b, s) at l'}, {send: 'sign(g^s, sk(b))'} ]
  Init:
    self: a
    vars: { a: name, b: name, t: rndx, s: expt, m: nonce, n: nonce }
    knows: [t]
    trace: [ {recv: 'sign(g^s, sk(b))'}, {recv: n}, {send: 'enc("i", n, a, b, hash(g^(t*s)))'} ]
  Resp:
    self: b
    vars: { a: name, b: name, t: rndx, s: rndx, n: nonce, l: locn }
    knows: [g^t]
    fresh: [n]
    gen-st: ['("key", b, s)']
    trace: [ {send: n}, {recv: 'enc("i", n, a, b, hash(g^(t*s)))'}, {load: '("key", b, s) at l'}, {send: 'sign("ok", n, sk(b))'} ]
standard: true
