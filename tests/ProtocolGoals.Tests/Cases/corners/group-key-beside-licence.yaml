# The service has a group key as well as a licence of its own.
protocol: group-key-beside-licence
parties: { Client: c, Server: s, Service: v }
vars: { stek: skey }
knows: { s: [stek], v: ['hash("t", stek)', 'hash("licence", v, stek)'] }
fresh: { s: { k: skey }, c: { n: nonce } }
messages:
  - c -> s: c, n
  - s -> c: enc(n, k, ltk(c, s)), enc(c, k, hash("t", stek))
  - c -> v: enc(c, k, hash("t", stek))
  - v -> c: enc("hi", k)
standard: true
