# The verifier lies under a key that the goal leaks, or does not assume safe.
protocol: pw-fs
parties: {C: c, S: s}
vars: {pw: text}
knows: {c: [pw], s: [pw]}
fresh: {s: [n], c: {m: text}}
pen-non-orig: [pw]
messages:
  - s -> c: n
  - c -> s: enc(enc(m, c, hash(n, pw)), pk(s))
goals:
  fs: { if: "C2(z, s = s, m = m) and Lsn(l, m) and RevealedAfter(inv(pk(s)), z)", then: false }
  nokey: { if: "C2(z, s = s, m = m) and Lsn(l, m)", then: false }
---
protocol: pw-hint2
roles:
  C: { self: c, vars: {c: name, s: name, n: nonce, pw: text}, knows: [pw], pen-non-orig: [pw], trace: [ {recv: n}, {send: "enc(hash(c, s, n, pw), ltk(c, s))"} ] }
  S: { self: s, vars: {c: name, s: name, n: nonce, pw: text}, knows: [pw], pen-non-orig: [pw], fresh: [n], trace: [ {send: n}, {recv: "enc(hash(c, s, n, pw), ltk(c, s))"} ] }
goals:
  auth: { if: "S2(z, c = c, s = s, n = n)", then: "exists m. C2(m, c = c, n = n)" }
