# R lists only the certificate, but decrypts with the private half.
protocol: holder-with-certificate
roles:
  A:
    self: a
    vars: { a: name, s: name, m: text }
    fresh: [m]
    trace:
      - send: enc(m, a, pk(s))
  S:
    self: s
    vars: { a: name, s: name, r: name, m: text, kg: akey }
    knows: [inv(kg)]
    trace:
      - recv: enc(m, a, pk(s))
      - send: enc(m, r, s, kg)
  R:
    self: r
    vars: { s: name, r: name, m: text, kg: akey, ca: name }
    knows: ['sign(s, kg, sk(ca))']
    trace:
      - recv: enc(m, r, s, kg)
      - send: hash(m)
