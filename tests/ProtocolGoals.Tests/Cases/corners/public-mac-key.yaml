# The key of the MAC is made of public values.
protocol: public-mac-key
parties: { C: a, S: b }
fresh: { a: [na], b: [nb] }
let: { k: "hash(na, nb)" }
messages: |
  a -> b: na
  b -> a: nb, sign("s", a, na, nb, sk(b))
  a -> b: sign("c", b, na, nb, sk(a)), mac("fin", k)
standard: true
