# The server does not tell a who else gets the key.
protocol: partner-not-in-ticket
parties: { A: a, B: b, S: s }
fresh: { a: { na: nonce }, s: { k: skey } }
messages:
  - b -> s: enc("req", a, b, ltk(b, s))
  - a -> s: a, na
  - s -> a: enc(na, k, ltk(a, s))
  - s -> b: enc(k, a, ltk(b, s))
standard: true
