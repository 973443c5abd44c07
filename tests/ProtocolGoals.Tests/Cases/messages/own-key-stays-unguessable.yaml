# With the key of b, the adversary reads k and makes the mac.
protocol: kci-pnon-transport
parties: { A: a, B: b }
fresh: { b: { nb: nonce }, a: { k: skey } }
pen-non-orig: [inv(pk(b))]
standard: true
messages:
  - a -> b: enc(sign(k, b, sk(a)), pk(b))
  - b -> a: nb
  - a -> b: mac(nb, a, b, k)
