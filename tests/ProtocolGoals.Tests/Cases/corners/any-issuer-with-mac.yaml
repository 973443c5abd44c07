# The site trusts whichever issuer it is told, whose token is a MAC.
protocol: any-issuer-with-mac
roles:
  Issuer:
    self: i
    vars: { i: name, u: name, rp: name, n: nonce }
    trace:
      - recv: sign(i, rp, n, sk(u))
      - send: mac(u, rp, n, ltk(i, rp))
  User:
    self: u
    vars: { i: name, u: name, rp: name, n: nonce, t: mesg }
    trace:
      - recv: (rp, n)
      - send: sign(i, rp, n, sk(u))
      - recv: t
      - send: (u, i, t)
  RP:
    self: rp
    vars: { i: name, u: name, rp: name, n: nonce }
    fresh: [n]
    trace:
      - send: (rp, n)
      - recv: (u, i, mac(u, rp, n, ltk(i, rp)))
standard: true
