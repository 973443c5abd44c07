# The service has the ticket key, which is made by encryption.
protocol: holder-of-encrypted-epoch
parties: { Client: c, Server: s, Service: v }
vars: { stek: skey, epoch: text }
knows: { s: [stek, epoch], v: ['enc(epoch, stek)'] }
fresh: { s: { k: skey }, c: { n: nonce } }
messages:
  - c -> s: c, n
  - s -> c: enc(n, k, ltk(c, s)), enc(c, k, enc(epoch, stek))
  - c -> v: enc(c, k, enc(epoch, stek))
  - v -> c: enc("hi", k)
standard: true
