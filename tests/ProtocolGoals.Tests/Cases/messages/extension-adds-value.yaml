# The second protocol has a value that the agreement of the first knows nothing of.
protocol: pay
parties: { Cli: a, Srv: s }
fresh: { s: [ns] }
messages:
  - s -> a: s, ns
  - a -> s: sign(a, s, ns, sk(a))
---
protocol: pay-2
parties: { Cli: a, Srv: s }
fresh: { s: [ns], a: { amount: text } }
messages:
  - s -> a: s, ns
  - a -> s: amount, sign(a, s, ns, sk(a))
