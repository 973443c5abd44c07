# The signature does not cover k, whatever its sort.
protocol: agree-own-sort-key
sorts: {aeskey: atom}
parties: {A: a, B: b}
fresh: {a: {na: nonce, k: aeskey}, b: {m: text}}
messages:
  - a -> b: sign(na, b, sk(a)), enc(k, pk(b))
  - b -> a: enc(m, k)
goals:
  agreement: { if: "B1(z, a = a, b = b, na = na) and Non(sk(a))", then: "exists m. A1(m, a = a, b = b, na = na)" }
---
protocol: agree-nonce-key
parties: {A: a, B: b}
fresh: {a: {na: nonce, k: nonce}, b: {m: text}}
messages:
  - a -> b: sign(na, b, sk(a)), enc(k, pk(b))
  - b -> a: enc(m, k)
goals:
  agreement: { if: "B1(z, a = a, b = b, na = na) and Non(sk(a))", then: "exists m. A1(m, a = a, b = b, na = na)" }
---
protocol: agree-skey
parties: {A: a, B: b}
fresh: {a: {na: nonce, k: skey}, b: {m: text}}
messages:
  - a -> b: sign(na, b, sk(a)), enc(k, pk(b))
  - b -> a: enc(m, k)
goals:
  agreement: { if: "B1(z, a = a, b = b, na = na) and Non(sk(a))", then: "exists m. A1(m, a = a, b = b, na = na)" }
  agreement-or: { if: "B1(z, a = a, b = b, na = na) and Non(sk(a))", then: "(exists m. A1(m, a = a, b = b, na = na)) or a = b" }
