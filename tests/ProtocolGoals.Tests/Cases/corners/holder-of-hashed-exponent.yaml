# The service has the ticket key, which is a hash of an exponent.
protocol: holder-of-hashed-exponent
parties: { Client: c, Server: s, Service: v }
vars: { x: rndx }
knows: { s: [x], v: ['hash("t", x)'] }
fresh: { s: { k: skey }, c: { n: nonce } }
messages:
  - c -> s: c, n
  - s -> c: enc(n, k, ltk(c, s)), enc(c, k, hash("t", x)), g^x
  - c -> v: enc(c, k, hash("t", x))
  - v -> c: enc("hi", k)
standard: true
