# Nothing but the device's public key, which it enrolled in secret, authenticates the server.
protocol: enrolled-key
parties: { Device: d, Server: s }
fresh: { d: { dk: akey }, s: { m: text } }
messages:
  - d -> s: enc(d, dk, pk(s))
  - s -> d: enc(m, s, dk)
