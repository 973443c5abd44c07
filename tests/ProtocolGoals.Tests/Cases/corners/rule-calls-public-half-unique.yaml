# A rule calls a public half unique that travels under cover.
protocol: rule-calls-public-half-unique
roles:
  A:
    self: a
    vars: { a: name, b: name, k: akey, m: nonce }
    trace: [ {send: 'enc(k, pk(b))'}, {recv: 'enc(m, k)'} ]
  B:
    self: b
    vars: { b: name, k: akey, m: nonce }
    fresh: [m]
    trace: [ {recv: 'enc(k, pk(b))'}, {send: 'enc(m, k)'} ]
rules:
  new: {if: 'A1(n, k = k)', then: 'Unq(k) and Non(inv(k))'}
goals:
  secret: {if: 'A2(n, m = m, b = b) and Non(inv(pk(b))) and Lsn(z, m)', then: 'false'}
