# This is fresh-key-before with more in it, which a converted standard goal does not speak of.
protocol: fresh-key-after
parties: { A: a, B: b }
fresh: { a: { na: nonce }, b: { k: skey } }
messages:
  - a -> b: a, na
  - b -> a: enc(k, sign(a, na, sk(b)), pk(a))
