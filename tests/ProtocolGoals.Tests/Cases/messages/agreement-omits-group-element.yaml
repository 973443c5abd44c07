# The adversary can replace g^(x*r), for which A has no one variable.
protocol: blinded
parties: { A: a, B: b }
fresh: { a: { x: rndx, r: rndx, na: nonce }, b: { nb: nonce } }
messages:
  - b -> a: nb
  - a -> b: sign(b, nb, sk(a)), g^(x*r)
