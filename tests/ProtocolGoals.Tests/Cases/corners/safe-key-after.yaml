# This is safe-key-before with more in it, which a converted standard goal does not speak of.
protocol: safe-key-after
parties: { A: a, B: b }
fresh: { a: { na: nonce }, b: { nb: nonce } }
always-uncompromised: [inv(pk(b))]
messages:
  - a -> b: enc(na, a, pk(b))
  - b -> a: mac(a, b, nb, hash(na)), nb
  - a -> b: mac("done", nb, hash(na))
