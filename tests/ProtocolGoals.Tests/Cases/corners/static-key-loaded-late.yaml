# The responder loads its static key only after it has received the message.
protocol: static-key-loaded-late
roles:
  Setup:
    self: b
    vars: { b: name, s: rndx, l: locn, old: mesg }
    fresh: [s]
    trace: [ {load: old at l}, {store: '("key", b, s) at l'}, {send: 'sign(g^s, sk(b))'} ]
  Init:
    self: a
    vars: { a: name, b: name, x: rndx, s: expt, m: text }
    fresh: [x, m]
    trace: [ {recv: 'sign(g^s, sk(b))'}, {send: 'g^x, enc(m, a, b, hash(g^(x*s)))'} ]
  Resp:
    self: b
    vars: { a: name, b: name, x: expt, s: rndx, m: text, l: locn }
    trace: [ {recv: 'g^x, enc(m, a, b, hash(g^(x*s)))'}, {load: '("key", b, s) at l'} ]
goals:
  stored-key-leaks:
    if: Init2(n, b = b, s = s, m = m) and Setup3(u, s = s) and Lsn(z, m) and Non(sk(b)) and RevealedAfter(s, n)
    then: false
standard: true
