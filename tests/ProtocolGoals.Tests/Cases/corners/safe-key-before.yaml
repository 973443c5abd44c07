# B's key is safe in every run. Its goals are converted to safe-key-after.
protocol: safe-key-before
parties: { A: a, B: b }
fresh: { a: { na: nonce }, b: { nb: nonce } }
always-uncompromised: [inv(pk(b))]
messages:
  - a -> b: enc(na, a, pk(b))
  - b -> a: mac(a, b, nb, hash(na)), nb
