# The server takes its own name from the message.
protocol: own-cookie-issuer
roles:
  Client:
    self: c
    vars: {c: name, s: name, k: skey, t: mesg}
    fresh: [k]
    trace:
      - send: enc(sign("hello", c, s, k, sk(c)), pk(s))
      - recv: t
      - send: s, t
  Server:
    self: s
    vars: {c: name, s: name, iss: name, k: skey, k2: skey, m: text}
    fresh: [m]
    trace:
      - recv: enc(sign("hello", c, s, k, sk(c)), pk(s))
      - send: enc(sign("cookie", c, s, k, sk(s)), pk(s))
      - recv: iss, enc(sign("cookie", c, s, k2, sk(iss)), pk(s))
      - send: enc(m, k2)
standard: true
