# The only way out of a safe key is a fact that makes the peer the owner.
protocol: rule-self-by-fact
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
  x: { if: 'Init1(n, a = a, b = b)', then: 'Fact(self-talk, a, b) or Non(inv(pk(b)))' }
  y: { if: 'forall a: name, b: name. Fact(self-talk, a, b)', then: 'a = b' }
standard: true
