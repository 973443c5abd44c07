# Whoever has the exponent s of A can answer as B. A fact keeps it safe, or A loads it.
protocol: kci-fact
parties: { A: a, B: b }
vars: { s: rndx, t: rndx }
knows: { a: [s, g^t], b: [t, g^s] }
fresh: { a: [na] }
facts: ["hsm(s)"]
messages:
  - a -> b: na
  - b -> a: mac(na, a, b, g^s, hash(g^(s*t)))
rules:
  safe: { if: "forall s: rndx. Fact(hsm, s)", then: "Non(s)" }
---
protocol: kci-stored
roles:
  SetupA: { self: a, vars: { a: name, s: rndx, l: locn }, fresh: [s], trace: [ store: "(a, s) at l", send: 'sign("cert", g^s, sk(a))' ] }
  A: { self: a, vars: { a: name, b: name, s: rndx, t: rndx, na: nonce, l: locn }, knows: [g^t], fresh: [na], gen-st: ["(a, s)"], trace: [ load: "(a, s) at l", send: na, recv: "mac(na, a, b, g^s, hash(g^(s*t)))" ] }
  B: { self: b, vars: { a: name, b: name, s: expt, t: rndx, na: nonce }, knows: [t], trace: [ recv: 'sign("cert", g^s, sk(a))', recv: na, send: "mac(na, a, b, g^s, hash(g^(s*t)))" ] }
