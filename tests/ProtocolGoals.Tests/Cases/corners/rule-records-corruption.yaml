# A peer may be dishonest, and the goal makes an exception for that.
protocol: rule-records-corruption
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
  x: { if: 'Init1(n, b = b)', then: 'Non(inv(pk(b))) or Fact(corrupt, b)' }
goals:
  secret: { if: 'Init1(n, a = a, b = b, na = na) and Non(inv(pk(a))) and Lsn(m, na)', then: 'Fact(corrupt, b)' }
