# The reply to a omits b, so a member with a key of its own can take b's place.
protocol: diversified
parties: { A: a, B: b, S: s }
vars: { mk: skey }
let: { kas: hash(mk, a), kbs: hash(mk, b) }
knows: { s: [mk], a: [kas], b: [kbs] }
fresh: { a: { na: nonce, m: text }, s: { k: skey } }
messages:
  - a -> s: a, b, na
  - s -> a: enc("for-a", na, k, kas), enc("for-b", k, a, kbs)
  - a -> b: enc("for-b", k, a, kbs), enc(m, k)
