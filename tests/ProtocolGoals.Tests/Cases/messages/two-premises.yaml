# The attack needs both a dishonest member's channel and its key.
protocol: two-premises
parties: { A: a, B: b, S: s }
vars: { master: skey }
knows: { a: ["hash(master, a)"], b: ["hash(master, b)"], s: [master] }
fresh: { a: { na: nonce }, s: { k: skey } }
confidential: [c]
messages:
  - a -> s: a, b, na
  - s -> a: enc("a", na, k, hash(master, a))
  - s -> b over c: enc("b", k, a, hash(master, b))
