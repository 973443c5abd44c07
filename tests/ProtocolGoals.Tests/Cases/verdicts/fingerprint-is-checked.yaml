# B starts with the hash of what it is sent, and so can check it.
protocol: of-group-element
parties: { A: a, B: b }
vars: { s: rndx }
knows: { a: [s], b: ["hash(g^s)"] }
fresh: { b: {y: rndx, m: text} }
messages:
  - a -> b: g^s
  - b -> a: g^y, enc(m, hash(g^(s*y)))
expect:
  B.secrecy.m: achieved
  A.secrecy.m: violated
---
protocol: of-hash
parties: { A: a, B: b }
vars: { t: text }
knows: { a: [t], b: ["hash(hash(t))"] }
messages:
  - a -> b: hash(t)
goals:
  sent: { if: "B1(n, t = t) and Non(t)", then: "exists m. A1(m, t = t)" }
  guessed: { if: "B1(n, t = t)", then: "exists m. A1(m, t = t)", expect: violated }
