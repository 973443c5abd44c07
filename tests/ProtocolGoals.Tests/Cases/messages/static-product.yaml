# Two runs with one nonce match in two ways, since no message shows x or y alone.
protocol: kci-shared
parties: { A: a, B: b }
vars: { x: rndx, y: rndx }
knows: { a: [x, g^y], b: [y, g^x] }
fresh: { a: [na], b: [nb] }
let: { K: 'hash(g^(x*y))' }
messages:
  - a -> b: na
  - b -> a: nb, mac("b", na, nb, K)
  - a -> b: mac("a", na, nb, K)
standard: true
