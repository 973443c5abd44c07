# The server has the private key of its service's name, and the client proves nothing but that it can read a challenge.
protocol: service-key
parties: { Client: c, Server: s }
vars: { svc: name }
knows: { s: [inv(pk(svc))] }
accept: [NoInsider]
fresh: { s: { n: nonce } }
messages:
  - s -> c: enc(n, s, pk(c)), enc(n, pk(svc))
  - c -> s: n, c
