# A user sends a token that knows does not list.
protocol: unlisted-signed-token
roles:
  Writer:
    self: u
    vars: { ns: nonce, u: name, s: name, m: nonce }
    fresh: [m]
    trace:
      - recv: ns
      - send: enc("put", u, ns, sign("token", u, sk(s)), m, pk(s))
  Reader:
    self: e
    vars: { e: name, s: name, k: skey, m: nonce }
    fresh: [k]
    trace:
      - send: enc("get", e, sign("token", e, sk(s)), k, pk(s))
      - recv: enc(m, k)
  Api:
    self: s
    vars: { ns: nonce, u: name, e: name, s: name, k: skey, m: nonce }
    fresh: [ns]
    trace:
      - send: ns
      - recv: enc("put", u, ns, sign("token", u, sk(s)), m, pk(s))
      - recv: enc("get", e, sign("token", e, sk(s)), k, pk(s))
      - send: enc(m, k)
standard: true
