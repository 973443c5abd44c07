# B is sent the key that unwraps k, and so holds k too.
protocol: holder-sent-the-wrapping-key
parties: { A: a, B: b, C: c }
vars: { k: skey, kw: skey }
knows: { a: [k, kw], b: ["enc(k, kw)"] }
fresh: { c: { m: text } }
messages:
  - c -> a: enc(m, c, pk(a))
  - a -> b: enc(m, k), enc(kw, pk(b))
