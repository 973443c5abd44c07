# Only a party whose key is safe gets into the directory.
protocol: directory-of-safe-keys
roles:
  Enrol:
    self: b
    vars: { b: name, dir: locn, old: mesg }
    always-uncompromised: [inv(pk(b))]
    trace: [ {send: 'sign("csr", b, inv(pk(b)))'}, {load: old at dir}, {store: '("member", b) at dir'} ]
  Init:
    self: a
    vars: { a: name, b: name, na: nonce, nb: nonce, dir: locn }
    fresh: [na]
    gen-st: ['("member", b)']
    trace: [ {load: '("member", b) at dir'}, {send: 'enc(na, a, pk(b))'}, {recv: 'enc(na, nb, pk(a))'}, {send: 'enc(nb, pk(b))'} ]
  Resp:
    self: b
    vars: { a: name, b: name, na: nonce, nb: nonce }
    fresh: [nb]
    trace: [ {recv: 'enc(na, a, pk(b))'}, {send: 'enc(na, nb, pk(a))'}, {recv: 'enc(nb, pk(b))'} ]
standard: true
