# The ticket key is a hash of a signature that is never sent.
protocol: hash-of-signature
parties: { Client: c, Server: s, Service: v }
vars: { x: akey }
knows: { s: [inv(x)], v: ['hash(sign("t", inv(x)))'] }
fresh: { s: { k: skey }, c: { n: nonce } }
messages:
  - c -> s: c, n
  - s -> c: enc(n, k, ltk(c, s)), enc(c, k, hash(sign("t", inv(x))))
  - c -> v: enc(c, k, hash(sign("t", inv(x))))
  - v -> c: enc("hi", k)
standard: true
