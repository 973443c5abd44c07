# The service has the ticket key, which is a product of two static keys.
protocol: holder-of-static-dh-key
parties: { Client: c, Server: s, Service: v }
vars: { x: rndx, y: rndx }
knows: { s: [x, y], v: ['g^(x*y)'] }
fresh: { s: { k: skey }, c: { n: nonce } }
messages:
  - c -> s: c, n
  - s -> c: enc(n, k, ltk(c, s)), enc(c, k, g^(x*y))
  - c -> v: enc(c, k, g^(x*y))
  - v -> c: enc("hi", k)
standard: true
