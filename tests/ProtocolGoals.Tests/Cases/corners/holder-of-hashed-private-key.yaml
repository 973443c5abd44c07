# The service has the ticket key, which is a hash of a private key.
protocol: holder-of-hashed-private-key
parties: { Client: c, Server: s, Service: v }
vars: { x: akey }
knows: { s: [inv(x)], v: ['hash("t", inv(x))'] }
fresh: { s: { k: skey }, c: { n: nonce } }
messages:
  - c -> s: c, n
  - s -> c: enc(n, k, ltk(c, s)), enc(c, k, hash("t", inv(x)))
  - c -> v: enc(c, k, hash("t", inv(x)))
  - v -> c: enc("hi", k)
standard: true
