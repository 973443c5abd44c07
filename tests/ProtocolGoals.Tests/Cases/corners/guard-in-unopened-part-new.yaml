# The new protocol of a conversion, whose goals are written for it by hand.
protocol: guard-in-unopened-part-new
parties: { A: a, B: b }
vars: { k: skey }
knows: { a: [k], b: [k] }
fresh: { a: { s: nonce }, b: { t: skey, u: nonce } }
messages:
  - a -> b: s
  - b -> a: enc(s, b, k), enc(u, k, t)
  - b -> a: enc("key", t, k)
goals:
  t: { if: "A2(n, k = k, s = s) and RevealedAfter(k, n)", then: "exists m. B2(m, s = s)" }
