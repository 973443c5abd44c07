# Needham-Schroeder, with a rule that leaves nobody for Lowe's attack to go through.
protocol: rule-all-keys
parties: { Init: a, Resp: b }
fresh: { a: { na: nonce }, b: { nb: nonce } }
confidential: []
messages:
  - a -> b: enc(na, a, pk(b))
  - b -> a: enc(na, nb, pk(a))
  - a -> b: enc(nb, pk(b))
rules:
  honest:
    if: Init1(n, b = b)
    then: Non(inv(pk(b)))
