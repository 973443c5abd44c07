# Every client has the same signed token.
protocol: token-of-every-member
parties: { Cli: a, Srv: s }
vars: { kt: akey }
let: { token: 'sign("member", s, inv(kt))' }
knows: { a: [token], s: [inv(kt)] }
fresh: { s: [ns] }
messages:
  - s -> a: s, ns
  - a -> s: enc(a, ns, token, pk(s))
