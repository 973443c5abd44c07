# A rule names no run, and still keeps every contact honest.
protocol: rule-on-gen-st
roles:
  Add:
    vars: { b: name, l: locn, old: mesg }
    trace: [ {load: old at l}, {store: '("contact", b) at l'} ]
  Init:
    self: a
    vars: { a: name, b: name, na: nonce, nb: nonce, l: locn }
    fresh: [na]
    gen-st: ['("contact", b)']
    trace: [ {load: '("contact", b) at l'}, {send: 'enc(na, a, pk(b))'}, {recv: 'enc(na, nb, pk(a))'}, {send: 'enc(nb, pk(b))'} ]
  Resp:
    self: b
    vars: { a: name, b: name, na: nonce, nb: nonce }
    fresh: [nb]
    trace: [ {recv: 'enc(na, a, pk(b))'}, {send: 'enc(na, nb, pk(a))'}, {recv: 'enc(nb, pk(b))'} ]
rules:
  x: { if: 'forall b: name. GenSt(("contact", b))', then: 'Non(inv(pk(b)))' }
goals:
  secret: { if: 'Resp3(n, a = a, b = b, nb = nb) and Non(inv(pk(a))) and Non(inv(pk(b))) and Lsn(m, nb)', then: 'false' }
