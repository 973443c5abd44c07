# Needham-Schroeder, with facts and rules that make every peer honest.
protocol: ns-honest-fact
parties: { Init: a, Resp: b }
fresh: { a: [na], b: [nb] }
facts: [honest(a), honest(b)]
messages:
  - a -> b: enc(na, a, pk(b))
  - b -> a: enc(na, nb, pk(a))
  - a -> b: enc(nb, pk(b))
rules:
  honest-keys:
    if: "forall p: name. Fact(honest, p)"
    then: Non(inv(pk(p)))
---
protocol: ns-assume-own-only
parties: { Init: a, Resp: b }
fresh: { a: [na], b: [nb] }
messages:
  - a -> b: enc(na, a, pk(b))
  - b -> a: enc(na, nb, pk(a))
  - a -> b: enc(nb, pk(b))
rules:
  r:
    if: Init1(n, a=a, b=b) and Non(inv(pk(a)))
    then: Non(inv(pk(b)))
