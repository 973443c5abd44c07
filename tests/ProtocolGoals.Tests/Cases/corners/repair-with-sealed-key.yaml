# A can unseal kb only after the mac has come.
protocol: repair-with-sealed-key
parties: { A: a, B: b }
vars: { kb: akey, kx: skey }
fresh: { a: { na: nonce, m: text } }
knows: { a: ['enc(kb, kx)'], b: [kb, inv(kb), kx] }
messages:
  - a -> b: a, b, na
  - b -> a: enc(kb, ltk(b, b)), mac(na, a, ltk(a, b))
  - a -> b: ("more")
  - b -> a: kx
  - a -> b: enc(m, kb)
goals:
  g:
    if: A2(n, a = a, b = b, na = na, kb = kb) and Non(ltk(a, b))
    then: exists m. B2(m, a = a, b = b, na = na, kb = kb)
