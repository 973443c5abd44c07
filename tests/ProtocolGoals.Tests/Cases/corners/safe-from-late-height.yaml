# The shorter role of B ends before the height from which the key is safe.
protocol: safe-from-late-height
parties: { A: a, B: b }
fresh: { a: { k: skey, m: text } }
always-uncompromised: [sk(a) from 4]
messages:
  - a -> b: sign(enc(m,k), sk(a))
  - b -> a: b
  - a -> b: k
  - b -> a: m
goals:
  t:
    if: B2(n, a = a) 
    then: exists m. A1(m, a = a)
