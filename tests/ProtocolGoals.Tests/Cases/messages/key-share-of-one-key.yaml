# Only the key that confirms is made of the parties' names.
protocol: two-keys
parties: { A: a, B: b }
fresh: { a: { x: rndx }, b: { y: rndx } }
let: { data: "hash(g^(x*y))", confirm: "hash(g^(x*y), a, b)" }
messages:
  - a -> b: sign(g^x, sk(a))
  - b -> a: sign(g^y, g^x, sk(b))
