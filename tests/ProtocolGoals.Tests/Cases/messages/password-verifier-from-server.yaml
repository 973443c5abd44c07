# Whoever poses as a client gets a verifier from S.
protocol: pw-in-goal
parties: {C: c, S: s}
vars: {pw: text}
knows: {c: [pw], s: [pw]}
fresh: {s: [n], c: [r]}
messages:
  - s -> c: n
  - c -> s: enc(r, n, c, pk(s))
  - s -> c: hash(r, pw)
  - c -> s: hash("c", r, n, c, pw)
goals:
  sec: { if: "C4(z, c = c, s = s, n = n, pw = pw) and Pnon(pw) and Non(inv(pk(s))) and Lsn(m, pw)", then: false }
---
protocol: pw-both-declared
parties: {C: c, S: s}
vars: {pw: text}
knows: {c: [pw], s: [pw]}
fresh: {s: [n], c: [r]}
pen-non-orig: [pw]
messages:
  - s -> c: n
  - c -> s: enc(r, n, c, pk(s))
  - s -> c: hash(r, pw)
  - c -> s: hash("c", r, n, c, pw)
goals:
  sec: { if: "C4(z, c = c, s = s, n = n, pw = pw) and Non(inv(pk(s))) and Lsn(m, pw)", then: false }
