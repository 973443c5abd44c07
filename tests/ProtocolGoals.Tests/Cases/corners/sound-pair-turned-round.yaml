# The server checks the certificate of a pair that is written the other way round.
protocol: sound-pair-turned-round
roles:
  Factory:
    self: s
    vars: { s: name, d: name, k: akey, l: locn, old: mesg }
    fresh: [k, inv(k)]
    trace: [ {send: 'sign("cert", d, inv(k), sk(s))'}, {load: old at l}, {store: '("key", d, s, k) at l'} ]
  Device:
    self: d
    vars: { d: name, s: name, k: akey, l: locn, n: nonce }
    gen-st: ['("key", d, s, k)']
    trace: [ {load: '("key", d, s, k) at l'}, {recv: n}, {send: 'sign("auth", d, s, n, k)'} ]
  Server:
    self: s
    vars: { d: name, s: name, k: akey, n: nonce }
    fresh: [n]
    trace: [ {send: n}, {recv: 'sign("cert", d, inv(k), sk(s)), sign("auth", d, s, n, k)'} ]
goals:
  auth: { if: 'Server2(v, d = d, s = s, n = n) and Non(sk(s))', then: 'exists m. Device3(m, d = d, n = n)' }
