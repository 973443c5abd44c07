# A goal calls an exponent generated whose power travels under cover.
protocol: goal-generates-covered-power
roles:
  A:
    self: a
    vars: { a: name, b: name, x: rndx, y: expt, m: nonce }
    trace: [ {send: 'enc(g^x, pk(b))'}, {recv: 'g^y, enc(m, g^(x*y))'} ]
  B:
    self: b
    vars: { b: name, x: expt, y: rndx, m: nonce }
    fresh: [m, y]
    trace: [ {recv: 'enc(g^x, pk(b))'}, {send: 'g^y, enc(m, g^(x*y))'} ]
goals:
  secret: {if: 'A2(n, m = m, x = x, b = b) and Ugen(x) and Non(inv(pk(b))) and Lsn(z, m)', then: 'false'}
