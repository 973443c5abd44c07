# Needham-Schroeder, with nobody for Lowe's attack to go through.
protocol: ns-always
parties: { Init: a, Resp: b }
fresh: { a: { na: nonce }, b: { nb: nonce } }
always-uncompromised: [inv(pk(a)), inv(pk(b))]
messages:
  - a -> b: enc(na, a, pk(b))
  - b -> a: enc(na, nb, pk(a))
  - a -> b: enc(nb, pk(b))
