# The site trusts whichever issuer it is told, whose token names its subject by a text.
protocol: any-issuer-of-text
roles:
  IdP:
    self: iss
    vars: { iss: name, rp: name, u: name, sub: text, n: nonce }
    trace:
      - recv: sign(iss, rp, n, sub, sk(u))
      - send: enc(sign(sub, rp, n, sk(iss)), pk(u))
  User:
    self: u
    vars: { iss: name, rp: name, u: name, sub: text, n: nonce }
    trace:
      - recv: (rp, n)
      - send: sign(iss, rp, n, sub, sk(u))
      - recv: enc(sign(sub, rp, n, sk(iss)), pk(u))
      - send: enc(iss, sign(sub, rp, n, sk(iss)), pk(rp))
  RP:
    self: rp
    vars: { iss: name, rp: name, sub: text, n: nonce }
    fresh: [n]
    trace:
      - send: (rp, n)
      - recv: enc(iss, sign(sub, rp, n, sk(iss)), pk(rp))
standard: true
