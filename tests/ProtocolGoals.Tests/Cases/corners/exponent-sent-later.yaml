# B is sent x only in the last message, and accepts any group element until then.
protocol: exponent-sent-later
parties: { A: a, B: b }
fresh: { a: { x: rndx, y: rndx }, b: { t: text } }
let: { share: g^x }
messages:
  - a -> b: sign(g^x, sk(a))
  - b -> a: t
  - a -> b: t, x, sign(g^(x*y), sk(a))
goals:
  named:
    if: B2(n, a = a, x = x) and Non(sk(a))
    then: exists m. A1(m, a = a, x = x)
  by-element:
    if: B2(n, a = a, share = e) and Non(sk(a))
    then: exists m. A1(m, a = a, share = e)
  short-role:
    if: B-unopened2(n, a = a, x = x) and Non(sk(a))
    then: exists m. A1(m, a = a, x = x)
