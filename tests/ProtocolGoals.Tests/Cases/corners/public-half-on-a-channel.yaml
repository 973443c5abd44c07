# Only one goal calls the channel of a fresh public half confidential.
protocol: public-half-on-a-channel
roles:
  A:
    self: a
    vars: { a: name, x: rndx, y: expt, m: nonce, c: chan }
    fresh: [x]
    trace: [ {send: 'g^x over c'}, {recv: 'g^y, enc(m, g^(x*y))'} ]
  B:
    self: b
    vars: { b: name, x: expt, y: rndx, m: nonce, c: chan }
    fresh: [m, y]
    trace: [ {recv: 'g^x over c'}, {send: 'g^y, enc(m, g^(x*y))'} ]
goals:
  secret: {if: 'A2(n, m = m, c = c) and Conf(c) and Lsn(z, m)', then: 'false'}
  open: {if: 'A2(n, m = m, c = c) and Lsn(z, m)', then: 'false'}
