# The static key of a protects nothing, so a can answer itself.
protocol: selfie-plus-server-key
parties: { A: a, B: b }
vars: { k: skey, sa: rndx }
knows: { a: [k, sa], b: [k] }
fresh: { a: [na], b: [nb] }
messages:
  - a -> b: na, g^sa
  - b -> a: nb, mac("b", na, nb, k)
  - a -> b: mac("a", nb, na, k)
