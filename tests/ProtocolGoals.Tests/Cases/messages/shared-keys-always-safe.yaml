# No party with a key of its own is ever dishonest.
protocol: psk-per-party-safe
parties: { A: a, B: b, S: s }
vars: { ka: skey, kb: skey }
knows: { a: [ka], b: [kb], s: [ka, kb] }
always-uncompromised: [ka, kb]
fresh: { a: { na: nonce }, s: { k: skey } }
messages:
  - a -> s: a, b, na
  - s -> a: enc("a", na, k, ka)
  - s -> b: enc("b", k, a, kb)
