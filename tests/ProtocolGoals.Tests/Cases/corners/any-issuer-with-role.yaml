# The client trusts whichever issuer it is told, and the issuer has a role.
protocol: any-issuer-with-role
roles:
  Client:
    self: c
    peers: {Server: s}
    vars: {c: name, s: name, iss: name, k: akey, m: text}
    fresh: [m]
    trace:
      - send: c, s
      - recv: iss, sign("cert", s, k, sk(iss))
      - send: enc(m, c, k)
  Server:
    self: s
    vars: {c: name, s: name, ca: name, m: text}
    trace:
      - recv: sign("cert", s, pk(s), sk(ca))
      - recv: c, s
      - send: ca, sign("cert", s, pk(s), sk(ca))
      - recv: enc(m, c, pk(s))
  CA:
    self: ca
    vars: {s: name, ca: name}
    trace:
      - send: sign("cert", s, pk(s), sk(ca))
standard: true
