# The house can open the commitment only after the bidder has finished.
protocol: commitment-unbound
parties: { Bidder: a, House: b }
fresh: { a: { bid: text, r: nonce, n: nonce } }
let: { commitment: 'hash(bid, r)' }
messages:
  - a -> b: n, commitment
  - b -> a: sign(n, a, sk(b))
  - a -> b: bid, r
standard: true
