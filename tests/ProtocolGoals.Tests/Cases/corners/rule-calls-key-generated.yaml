# A rule says that the peer's private key is generated.
protocol: rule-calls-key-generated
roles:
  Init:
    self: a
    vars: { a: name, ka: akey, kb: akey, na: nonce, nb: nonce }
    knows: [inv(ka), kb]
    fresh: [na]
    trace: [ {send: 'enc(na, ka, kb)'}, {recv: 'enc(na, nb, ka)'}, {send: 'enc(nb, kb)'} ]
  Resp:
    self: b
    vars: { b: name, ka: akey, kb: akey, na: nonce, nb: nonce }
    knows: [ka, inv(kb)]
    fresh: [nb]
    trace: [ {recv: 'enc(na, ka, kb)'}, {send: 'enc(na, nb, ka)'}, {recv: 'enc(nb, kb)'} ]
rules:
  x: { if: 'Init1(n, kb = kb)', then: 'Ugen(inv(kb))' }
goals:
  secret: { if: 'Resp3(n, ka = ka, kb = kb, nb = nb) and Non(inv(ka)) and Non(inv(kb)) and Lsn(m, nb)', then: 'false' }
