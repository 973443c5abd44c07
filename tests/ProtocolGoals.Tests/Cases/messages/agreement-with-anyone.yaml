# The server vouches that some member answered, and never says which.
protocol: some-member
parties: {A: a, B: b, S: s}
fresh: {a: {n: nonce}}
messages:
  - a -> b: n
  - b -> s: b, enc(n, a, ltk(b, s))
  - s -> a: enc("ok", n, ltk(a, s))
rules:
  members-are-honest: { if: "S1(z, b = b, s = s)", then: "Non(ltk(b, s))" }
accept: [NoDishonestPeer]
goals:
  agreement: { if: "A2(z, a = a, s = s, n = n) and Non(ltk(a, s))", then: "exists m. B2(m, a = a, s = s, n = n)" }
