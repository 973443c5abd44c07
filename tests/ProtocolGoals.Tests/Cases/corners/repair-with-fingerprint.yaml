# A has only a hash of k until the last message.
protocol: repair-with-fingerprint
parties: { A: a, B: b, S: s }
fresh: { a: { na: nonce } }
vars: { k: akey }
knows: { a: [hash(k)], b: [k] }
messages:
  - a -> b: hash(k), na
  - b -> s: k
  - b -> a: mac(a, b, na, ltk(a, b))
  - a -> b: ("send the key")
  - b -> a: k
goals:
  g:
    if: A2(n, a = a, b = b, k = k, na = na) and Non(ltk(a, b))
    then: exists m. B3(m, a = a, b = b, k = k, na = na)
