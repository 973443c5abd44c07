# One key that encrypts data is shared with a stranger, though another binds the parties.
protocol: uks-key-goes-into-another
parties: { Init: a, Resp: b }
fresh: { a: { x: rndx }, b: { y: rndx, m: text } }
let: { k: "hash(g^(x*y))", sid: "hash(k, a, b)" }
messages:
  - a -> b: a, sign(g^x, sk(a))
  - b -> a: sign(g^y, g^x, sk(b)), enc(m, k)
---
protocol: uks-fresh-key-beside-let
parties: { Init: a, Resp: b }
fresh: { a: { k: skey }, b: { m: text } }
let: { kc: "hash(k, a, b)" }
messages:
  - a -> b: a, sign(enc(k, pk(b)), sk(a))
  - b -> a: enc(m, k)
---
protocol: uks-two-fresh
parties: { Init: a, Resp: b }
fresh: { a: { k1: skey }, b: { k2: skey } }
messages:
  - a -> b: a, sign(enc(k1, pk(b)), sk(a))
  - b -> a: sign(enc(k2, b, pk(a)), hash(k1), a, sk(b))
