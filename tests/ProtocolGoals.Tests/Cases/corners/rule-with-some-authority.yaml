# Some authority certifies every peer, and a certified key is safe.
protocol: rule-with-some-authority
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
rules:
  r: { if: 'Init1(n, b = b)', then: 'exists ca: name. Fact(certified, ca, b)' }
  q: { if: 'forall ca: name, b: name. Fact(certified, ca, b)', then: 'Non(inv(pk(b)))' }
goals:
  s: { if: 'Resp3(n, a = a, b = b, nb = nb) and Non(inv(pk(a))) and Non(inv(pk(b))) and Lsn(m, nb)', then: 'false' }
