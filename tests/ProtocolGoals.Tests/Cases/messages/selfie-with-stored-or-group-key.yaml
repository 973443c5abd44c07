# A party that plays both roles answers its own challenge.
protocol: refl-stored
roles:
  Pair: { vars: {k: skey, l: locn, o: mesg}, fresh: [k], trace: [ {load: o, at: l}, {store: k, at: l} ] }
  A: { self: a, vars: {a: name, n: nonce, l: locn, k: skey}, gen-st: [k], fresh: [n], trace: [ {load: k, at: l}, {send: "n"}, {recv: "mac(n, k)"} ] }
  B: { self: b, vars: {b: name, n: nonce, l: locn, k: skey}, gen-st: [k], trace: [ {load: k, at: l}, {recv: "n"}, {send: "mac(n, k)"} ] }
goals:
  auth: { if: "A3(z, n = n, k = k)", then: "exists m. B3(m, n = n, k = k)" }
---
protocol: refl-ltk-group
parties: {A: a, B: b}
vars: {grp: name}
fresh: {a: [n]}
knows: {a: ["ltk(grp, grp)"], b: ["ltk(grp, grp)"]}
messages:
  - a -> b: n
  - b -> a: mac(n, ltk(grp, grp))
goals:
  auth: { if: "A2(z, n = n, grp = k) and Non(ltk(k, k))", then: "exists m. B2(m, n = n, grp = k)" }
---
protocol: refl-group-sign
parties: { A: a, B: b }
vars: { grp: name }
knows: { a: ["sk(grp)"], b: ["sk(grp)"] }
fresh: { b: [nb] }
messages:
  - b -> a: nb
  - a -> b: sign(nb, sk(grp))
goals:
  g: { if: "B2(n, grp = grp, nb = nb) and Non(sk(grp))", then: "exists m. A2(m, grp = grp, nb = nb)" }
---
protocol: refl-stored-nonce
roles:
  Setup:
    vars: { k: nonce, l: locn }
    fresh: [k]
    trace:
      - store: ("psk", k) at l
  A:
    self: a
    vars: { a: name, k: nonce, nb: nonce, l: locn }
    gen-st: [("psk", k)]
    trace:
      - load: ("psk", k) at l
      - recv: nb
      - send: mac(nb, k)
  B:
    self: b
    vars: { b: name, k: nonce, nb: nonce, l: locn }
    fresh: [nb]
    gen-st: [("psk", k)]
    trace:
      - load: ("psk", k) at l
      - send: nb
      - recv: mac(nb, k)
goals:
  g: { if: "B3(n, k = k, nb = nb)", then: "exists m. A3(m, k = k, nb = nb)" }
---
protocol: refl-stored-untyped
roles:
  Setup:
    vars: { k: nonce, l: locn }
    fresh: [k]
    trace:
      - store: ("psk", k) at l
  A:
    self: a
    vars: { a: name, k: mesg, nb: nonce, l: locn }
    gen-st: [("psk", k)]
    trace:
      - load: ("psk", k) at l
      - recv: nb
      - send: mac(nb, k)
  B:
    self: b
    vars: { b: name, k: mesg, nb: nonce, l: locn }
    fresh: [nb]
    gen-st: [("psk", k)]
    trace:
      - load: ("psk", k) at l
      - send: nb
      - recv: mac(nb, k)
goals:
  g: { if: "B3(n, k = k, nb = nb)", then: "exists m. A3(m, k = k, nb = nb)" }
---
protocol: refl-dh-group
parties: { A: a, B: b }
vars: { s: rndx, t: rndx }
knows: { a: ["g^(s*t)"], b: ["g^(s*t)"] }
fresh: { b: [nb] }
messages:
  - b -> a: nb
  - a -> b: mac(nb, g^(s*t))
goals:
  cav: { if: "B2(n, s = s, t = t, nb = nb) and Non(s) and Non(t)", then: "exists m. A2(m, nb = nb)" }
