# The server does not check whose token it is sent.
protocol: token-of-another-name
roles:
  User:
    self: u
    vars: { u: name, s: name, k: skey, doc: nonce }
    knows: ['sign("token", u, sk(s))']
    fresh: [k]
    trace:
      - send: enc("login", u, sign("token", u, sk(s)), k, pk(s))
      - recv: enc(doc, k)
  Api:
    self: s
    vars: { u: name, v: name, s: name, k: skey, doc: nonce }
    
    fresh: [doc]
    trace:
      - recv: enc("login", u, sign("token", v, sk(s)), k, pk(s))
      - send: enc(doc, k)
goals:
  only-the-user: { if: 'Api2(n, s = s, u = u, k = k) and Non(sk(s)) and Non(inv(pk(s))) and Non(inv(pk(u)))', then: 'exists m. User1(m, u = u, s = s, k = k)' }
standard: true
