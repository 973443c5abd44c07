# Every device has the maker's signing key, so one dishonest device is enough.
protocol: group-key
parties: { Device: d, Server: s }
vars: { maker: name }
knows: { d: [sk(maker)] }
fresh: { s: { n: nonce } }
messages:
  - s -> d: n
  - d -> s: sign(n, d, s, sk(maker))
