# A rule asks for a run of the peer, and that run assumes its own key safe.
protocol: rule-asks-for-run-that-assumes
roles:
  Enrol:
    self: b
    vars: { b: name }
    assume: ['Non(inv(pk(b)))']
    trace: [ {send: 'sign("csr", b, inv(pk(b)))'} ]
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
rules:
  enrolled: { if: 'Init1(n, b = b)', then: 'exists m. Enrol1(m, b = b)' }
standard: true
