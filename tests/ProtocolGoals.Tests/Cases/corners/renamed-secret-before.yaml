# Its goals are converted to renamed-secret-after, with n1 for na.
protocol: renamed-secret-before
parties: { A: a, B: b }
fresh: { a: { na: nonce }, b: { e: akey } }
messages:
  - b -> a: sign(e, a, sk(b))
  - a -> b: enc(na, e)
