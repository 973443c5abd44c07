# Only in the second protocol does the server have the service's private key, which can then leak with its own.
protocol: key-elsewhere
parties: { Client: c, Server: s }
vars: { svc: name }
fresh: { s: { n: nonce } }
messages:
  - s -> c: enc(n, s, pk(c)), enc(n, pk(svc))
  - c -> s: n, c
---
protocol: key-at-server
parties: { Client: c, Server: s }
vars: { svc: name }
knows: { s: [inv(pk(svc))] }
fresh: { s: { n: nonce } }
messages:
  - s -> c: enc(n, s, pk(c)), enc(n, pk(svc))
  - c -> s: n, c
