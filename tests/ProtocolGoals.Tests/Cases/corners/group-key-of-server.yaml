# Every device has the same key, which is made from the server's.
protocol: group-key-of-server
parties: { Device: d, Server: s }
let: { k: 'hash(ltk(s, s), "device")' }
knows: { d: [k] }
fresh: { s: { n: nonce } }
messages:
  - s -> d: n
  - d -> s: enc(n, d, s, k)
