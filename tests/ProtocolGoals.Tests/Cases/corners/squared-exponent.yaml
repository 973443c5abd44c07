# The ticket key is the square of a private exponent.
protocol: squared-exponent
parties: { Client: c, Server: s, Service: v }
vars: { x: rndx }
knows: { s: [x], v: ['g^(x*x)'] }
fresh: { s: { k: skey }, c: { n: nonce } }
messages:
  - c -> s: c, n
  - s -> c: enc(n, k, ltk(c, s)), enc(c, k, g^(x*x))
  - c -> v: enc(c, k, g^(x*x))
  - v -> c: enc("hi", k)
standard: true
