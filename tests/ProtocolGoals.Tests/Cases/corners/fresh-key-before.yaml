# B only signs a nonce. Its goals are converted to fresh-key-after.
protocol: fresh-key-before
parties: { A: a, B: b }
fresh: { a: { na: nonce } }
messages:
  - a -> b: a, na
  - b -> a: sign(a, na, sk(b))
