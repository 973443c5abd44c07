# A user starts with a token that is wrapped for it.
protocol: wrapped-token
parties: { User: u, Api: s }
vars: { v: name }
fresh: { u: { k: skey }, s: [doc] }
knows: { u: ['enc(sign("token", u, sk(s)), pk(u))'] }
messages:
  - u -> s: enc("login", u, sign("token", u, sk(s)), k, pk(s))
  - s -> u: enc(doc, k)
goals:
  members-only: { if: 'Api2(n, s = s, doc = doc) and Non(sk(s)) and Non(inv(pk(s))) and Lsn(x, doc)', then: 'false' }
