# Only one of the two session keys binds the parties.
protocol: two-named-keys
parties: { A: a, B: b }
fresh: { a: { x: rndx }, b: { y: rndx } }
let: { k1: 'hash("k", g^(x*y))', k2: 'hash("l", a, b, g^(x*y))' }
messages:
  - a -> b: g^x
  - b -> a: g^y, sign(g^y, g^x, sk(b))
  - a -> b: sign("i", g^x, g^y, sk(a))
standard: true
goals:
  k1-alone:
    if: A3(n, a = a, b = b, k1 = k) and B3(m, a = c, b = d, k1 = k) and Non(sk(a)) and Non(sk(b))
    then: a = c and b = d
    expect: violated
