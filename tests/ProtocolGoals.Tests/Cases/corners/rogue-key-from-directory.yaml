# The directory certifies a key that it starts with, which a dishonest party may have made from another's.
protocol: rogue-key-from-directory
parties: { A: a, B: b, Dir: d }
vars: { sb: rndx }
knows: { d: [g^sb], b: [sb] }
fresh: { a: { x: rndx, m: text } }
let: { k: hash(g^(x*sb)) }
messages:
  - d -> a: sign(b, g^sb, sk(d))
  - a -> b: g^x, enc(m, k)
goals:
  meant-for-me:
    if: A2(n, d = d, sb = meant, x = x, k = k) and B1(o, sb = sb, k = k) and Non(sb) and Non(sk(d))
    then: meant = sb
