# No message has the name b, which the signature needs.
protocol: r5
parties: { A: a, B: b }
fresh: { a: { m: text } }
messages:
  - a -> b: sign(m, sk(a))
goals:
  g: { if: 'B1(n, a = a, b = b, m = m) and Non(sk(a))', then: 'exists z. A1(z, a = a, b = b, m = m)' }
