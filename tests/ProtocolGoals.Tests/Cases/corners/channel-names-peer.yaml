# The host knows the token by the channel that only a token sends on.
protocol: authenticated-channel
parties: { Host: h, Token: t }
authenticated: [up]
fresh: { h: { n: nonce } }
messages:
  - h -> t over down: n
  - t -> h over up: ("ok", n)
