# A right guess gives two halves of one key pair, or raises one group element to another.
protocol: pw-wrapped-private
parties: { A: a, B: b }
vars: { pw: text }
knows: { a: [pw], b: [pw] }
pen-non-orig: [pw]
fresh: { a: { k: akey }, b: { m: text } }
messages:
  - a -> b: sign(k, b, sk(a)), enc(inv(k), pw)
  - b -> a: enc(m, k)
---
protocol: pw-both-halves
parties: { A: a, B: b }
vars: { pw: text }
knows: { a: [pw], b: [pw] }
pen-non-orig: [pw]
fresh: { a: { k: akey }, b: { m: text } }
messages:
  - a -> b: enc(k, inv(k), pw)
  - b -> a: enc(m, k)
---
protocol: pw-power2
parties: { A: a, B: b }
vars: { pw: rndx }
knows: { a: [pw], b: [pw] }
pen-non-orig: [pw]
fresh: { a: { x: rndx }, b: { m: text } }
messages:
  - a -> b: sign(b, g^x, g^(x*pw), sk(a))
  - b -> a: enc(m, hash(g^(x*pw*pw)))
