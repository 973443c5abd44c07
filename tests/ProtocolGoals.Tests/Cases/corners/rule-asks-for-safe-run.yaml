# A rule asks for a run that assumes the peer's key safe.
protocol: rule-asks-for-safe-run
roles:
  Init:
    self: a
    vars: { a: name, b: name, na: nonce, nb: nonce }
    fresh: [na]
    trace: [ {send: 'enc(na, a, pk(b))'}, {recv: 'enc(na, nb, pk(a))'}, {send: 'enc(nb, pk(b))'} ]
  Resp:
    self: b
    vars: { a: name, b: name, na: nonce, nb: nonce }
    fresh: [nb]
    trace: [ {recv: 'enc(na, a, pk(b))'}, {send: 'enc(na, nb, pk(a))'}, {recv: 'enc(nb, pk(b))'} ]
  Enrol:
    self: b
    vars: { b: name }
    always-uncompromised: [inv(pk(b))]
    trace: [ {send: '"enrolled", pk(b)'} ]
rules:
  x: { if: 'Init1(n, b = b)', then: 'exists m. Enrol1(m, b = b) and Prec(m, n)' }
standard: true
