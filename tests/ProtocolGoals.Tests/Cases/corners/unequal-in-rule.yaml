# A rule asks whether two names differ, which nothing states.
protocol: unequal-in-rule
roles:
  Init:
    self: a
    vars: { a: name, b: name, na: nonce, nb: nonce }
    fresh: [na]
    trace: [ {send: "enc(na, a, pk(b))"}, {recv: "enc(na, nb, pk(a))"}, {send: "enc(nb, pk(b))"} ]
  Resp:
    self: b
    vars: { a: name, b: name, na: nonce, nb: nonce }
    fresh: [nb]
    trace: [ {recv: "enc(na, a, pk(b))"}, {send: "enc(na, nb, pk(a))"}, {recv: "enc(nb, pk(b))"} ]
rules:
  x: { if: 'Init1(n, a = a, b = b) and a != b', then: 'Non(inv(pk(b)))' }
goals:
  secret: { if: 'Resp3(n, a = a, b = b, nb = nb) and Non(inv(pk(a))) and Non(inv(pk(b))) and Lsn(m, nb)', then: 'false' }
