# A dishonest c would send the g^x of a under its own hash(master, c).
protocol: uks-diversified
parties: { A: a, B: b }
vars: { master: skey }
knows: { a: ["hash(master, a)"], b: [master] }
fresh: { a: {x: rndx}, b: {y: rndx} }
let: { K: hash(g^(x*y)) }
messages:
  - a -> b: a, g^x, mac(a, b, g^x, hash(master, a))
  - b -> a: sign(g^x, g^y, sk(b))
