# The device has the maker's key, but the server goes by the device's own.
protocol: group-key-beside-own
parties: { Device: d, Server: s }
vars: { maker: name }
knows: { d: [sk(maker)] }
fresh: { s: { n: nonce } }
messages:
  - s -> d: n
  - d -> s: sign("genuine", n, sk(maker)), sign(n, d, s, sk(d))
