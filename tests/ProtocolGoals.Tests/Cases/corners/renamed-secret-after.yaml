# The secret is called n1 here, and also goes under a key that is safe in every run.
protocol: renamed-secret-after
parties: { A: a, B: b }
fresh: { a: { n1: nonce }, b: { e: akey } }
always-uncompromised: [inv(pk(b))]
messages:
  - b -> a: sign(e, a, sk(b))
  - a -> b: enc(n1, e)
  - a -> b: enc(n1, pk(b))
