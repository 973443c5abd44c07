# The shop knows the amount, and cannot read the one that the client signs.
protocol: amount-sealed-for-bank
parties: { Client: c, Shop: s, Bank: b }
vars: { amount: text }
knows: { c: [amount], s: [amount] }
fresh: { s: { order: nonce }, c: { r: nonce } }
messages:
  - s -> c: sign("order", order, c, b, sk(s))
  - c -> s: sign("pay", order, s, b, enc(amount, r, pk(b)), sk(c))
  - s -> b: sign("pay", order, s, b, enc(amount, r, pk(b)), sk(c))
standard: true
