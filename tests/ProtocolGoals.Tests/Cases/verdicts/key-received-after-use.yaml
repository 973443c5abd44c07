# B only receives k, so k is not safe, though an earlier message mentions it. The adversary uses a key pair of its own.
protocol: signed-first
parties: { A: a, B: b }
vars: { k: akey }
knows: { a: [inv(k)] }
always-uncompromised: [inv(k)]
fresh: { b: { nb: nonce }, a: { m: text } }
messages:
  - b -> a: nb
  - a -> b: sign(nb, m, a, b, inv(k))
  - a -> b: k
expect:
  B.aliveness.A: violated
  B.weak-agreement.A: violated
---
protocol: hashed-first
parties: { A: a, B: b }
vars: { k: akey }
knows: { a: [inv(k)] }
pen-non-orig: [inv(k)]
fresh: { b: { m: text } }
messages:
  - a -> b: hash(k)
  - a -> b: k
  - b -> a: enc(m, k)
expect:
  B.secrecy.m: violated
---
protocol: safe-by-fact
parties: { A: a, B: b }
vars: { k: akey }
knows: { a: [inv(k)] }
fresh: { b: {m: text} }
facts: ["hsm(k)"]
messages:
  - a -> b: k
  - b -> a: enc(m, k)
rules:
  safe: { if: "forall k: akey. Fact(hsm, k)", then: "Non(inv(k))" }
goals:
  secret: { if: "B2(n, m = m) and Lsn(l, m)", then: "false", expect: violated }
  holder: { if: "A1(n, k = k)", then: "Non(inv(k))" }
expect:
  B.secrecy.m: violated
---
protocol: fact-owner
parties: { A: a, B: b }
vars: { k: akey }
knows: { a: [inv(k)] }
fresh: { b: {m: text} }
facts: ["owner(a, k)"]
messages:
  - a -> b: a, k
  - b -> a: enc(m, k)
rules:
  r1: { if: "forall k: akey, a: name. Fact(owner, a, k) and Fact(honest, a)", then: "Non(inv(k))" }
goals:
  secret: { if: "B2(n, a = a, m = m) and Fact(honest, a) and Lsn(l, m)", then: "false", expect: violated }
---
protocol: fact-eq
parties: { A: a, B: b }
vars: { k: akey }
knows: { a: [inv(k)] }
fresh: { b: {m: text} }
facts: ["owner(a, k)"]
messages:
  - a -> b: a, k
  - b -> a: enc(m, k)
rules:
  r1: { if: "forall k: akey, a: name. Fact(owner, a, k)", then: "k = pk(a)" }
goals:
  secret: { if: "B2(n, a = a, m = m) and Non(inv(pk(a))) and Lsn(l, m)", then: "false", expect: violated }
---
protocol: relay
parties: { A: a, B: b, S: s }
vars: { k: data }
knows: { a: [k] }
fresh: { a: [na], b: [nb], s: {m: text} }
facts: ["secret(k)"]
rules:
  r: { if: "forall t: data. Fact(secret, t)", then: "Pnon(t)" }
messages:
  - a -> b: enc(a, na, k, pk(b))
  - b -> s: enc(nb, k, ltk(b, s))
  - s -> a: enc(m, hash(k))
goals:
  from-holder:
    if: S2(n, b = b, s = s, k = k) and Non(ltk(b, s))
    then: exists x. A1(x, k = k)
    expect: violated
---
protocol: token
parties: { A: a, B: b }
sorts: { password: atom }
vars: { t: password }
knows: { a: [t] }
fresh: { a: [na] }
facts: ["secret(t)"]
rules:
  r: { if: "forall t: password. Fact(secret, t)", then: "Pnon(t)" }
messages:
  - a -> b: enc(a, na, t, pk(b))
goals:
  from-holder:
    if: B1(n, b = b, t = t) and Non(inv(pk(b)))
    then: exists x. A1(x, t = t)
    expect: violated
