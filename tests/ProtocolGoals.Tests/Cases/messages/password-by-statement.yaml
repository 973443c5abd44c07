# The password is unguessable by a statement.
protocol: pw-rule
roles:
  C: { self: c, vars: {c: name, s: name, n: nonce, pw: text}, knows: [pw], assume: ["Pnon(pw)"], trace: [ {recv: n}, {send: "hash(c, s, n, pw)"} ] }
  S: { self: s, vars: {c: name, s: name, n: nonce, pw: text}, knows: [pw], assume: ["Pnon(pw)"], fresh: [n], trace: [ {send: n}, {recv: "hash(c, s, n, pw)"} ] }
goals:
  auth: { if: "S2(z, c = c, s = s, n = n)", then: "exists m. C2(m, c = c, s = s, n = n)" }
---
protocol: pw-by-fact
parties: { A: a, B: b }
vars: { p: text }
knows: { a: [p], b: [p] }
facts: ["password(p)"]
fresh: { b: [nb] }
messages:
  - b -> a: nb
  - a -> b: hash(nb, a, b, p)
rules:
  r: { if: "forall p: text. Fact(password, p)", then: "Pnon(p)" }
goals:
  g: { if: "B2(n, a = a, b = b, nb = nb)", then: "exists m. A2(m, a = a, nb = nb)" }
---
protocol: pw-honest-rule
parties: { A: a, B: b }
vars: { p: text }
knows: { a: [p], b: [p] }
fresh: { b: [nb] }
messages:
  - b -> a: nb
  - a -> b: hash(nb, a, b, p)
rules:
  r: { if: "B2(n, a = a, p = p) and Fact(honest, a)", then: "Pnon(p)" }
goals:
  cav: { if: "B2(n, a = a, b = b, nb = nb) and Fact(honest, a)", then: "exists m. A2(m, a = a, nb = nb)" }
---
protocol: pw-goal-fact
parties: { A: a, B: b }
vars: { p: text }
knows: { a: [p], b: [p] }
fresh: { b: [nb] }
messages:
  - b -> a: nb
  - a -> b: hash(nb, a, b, p)
rules:
  r: { if: "forall p: text. Fact(password, p)", then: "Pnon(p)" }
goals:
  cav: { if: "B2(n, a = a, b = b, nb = nb, p = q) and Fact(password, q)", then: "exists m. A2(m, a = a, nb = nb)" }
