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
