# Both parties know the amount, and the card does not sign it.
protocol: known-amount-unsigned
parties: { Card: a, Shop: b }
vars: { amount: text }
knows: { a: [amount], b: [amount] }
fresh: { b: [n] }
messages: |
  b -> a: n
  a -> b: sign("pay", b, n, sk(a))
  b -> a: sign("receipt", a, n, amount, sk(b))
standard: true
