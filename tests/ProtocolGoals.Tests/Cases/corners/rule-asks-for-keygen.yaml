# A rule says that every peer's key pair is fresh.
protocol: rule-asks-for-keygen
roles:
  Keygen:
    vars: { k: akey }
    fresh: [k, inv(k)]
    trace: [ {send: k} ]
  Init:
    self: a
    vars: { a: name, kb: akey, na: nonce, nb: nonce }
    fresh: [na]
    trace: [ {recv: kb}, {send: 'enc(na, a, kb)'}, {recv: 'enc(na, nb, pk(a))'}, {send: 'enc(nb, kb)'} ]
  Resp:
    self: b
    vars: { a: name, b: name, kb: akey, na: nonce, nb: nonce }
    fresh: [nb]
    trace: [ {recv: 'enc(na, a, kb)'}, {send: 'enc(na, nb, pk(a))'}, {recv: 'enc(nb, kb)'} ]
rules:
  pki: { if: 'Init1(n, kb = kb)', then: 'exists m. Keygen1(m, k = kb)' }
goals:
  secret: { if: 'Resp3(n, a = a, kb = kb, nb = nb) and Non(inv(pk(a))) and Non(inv(kb)) and Lsn(m, nb)', then: 'false' }
