# The fresh pair is a labelled one of a name, and its public half travels under cover.
protocol: fresh-key-of-name
roles:
  Init:
    self: a
    vars: { a: name, b: name, m: nonce }
    fresh: ['pk(a, "eph")', 'inv(pk(a, "eph"))']
    trace: [ {send: 'enc(a, pk(a, "eph"), pk(b))'}, {recv: 'enc(m, pk(a, "eph"))'} ]
  Resp:
    self: b
    vars: { a: name, b: name, m: nonce, k: akey }
    fresh: [m]
    trace: [ {recv: 'enc(a, k, pk(b))'}, {send: 'enc(m, k)'} ]
goals:
  auth: { if: 'Init2(n, a = a, b = b, m = m) and Non(inv(pk(b)))', then: 'exists r. Resp2(r, b = b, m = m)' }
