# A dishonest c makes b finish with the key of a, by a secret that c shares with b, or by passing on a fresh key.
protocol: uks-psk
parties: { A: a, B: b }
vars: { psk: skey }
knows: { a: [psk], b: [psk] }
fresh: { a: {x: rndx}, b: {y: rndx} }
let: { K: hash(g^(x*y)) }
messages:
  - a -> b: a, g^x, mac("1", a, b, g^x, psk)
  - b -> a: g^y, sign(g^x, g^y, sk(b))
expect:
  A.unknown-key-share.B: violated
---
protocol: uks-fresh
parties: { A: a, B: b }
fresh: { a: {k: skey}, b: [nb] }
messages:
  - a -> b: enc(k, pk(b)), sign(enc(k, pk(b)), sk(a))
  - b -> a: sign(nb, a, hash(k), sk(b))
expect:
  A.unknown-key-share.B: violated
---
protocol: uks-kem
parties: { A: a, B: b }
fresh: { a: {e: akey}, b: {k: skey} }
messages:
  - a -> b: sign(e, sk(a))
  - b -> a: enc(k, e), sign(hash(k), sk(b))
  - a -> b: mac("fin", a, b, k)
expect:
  A.unknown-key-share.B: violated
---
protocol: uks-handed
parties: { A: a, B: b }
fresh: { a: {e: akey}, b: [r] }
let: { K: hash("k", r) }
messages:
  - a -> b: sign(e, sk(a))
  - b -> a: enc(K, e), sign(hash(K), sk(b))
  - a -> b: mac("fin", a, b, K)
goals:
  witness:
    if: A3(n, a = a, b = b, K = k) and B3(m, a = a2, b = b, K = k) and Non(sk(a)) and Non(sk(b))
    then: a2 = a
    expect: violated
expect:
  A.unknown-key-share.B: violated
---
protocol: uks-channel-by-goal
parties: { A: a, B: b }
fresh: { a: {x: rndx}, b: {y: rndx} }
let: { K: hash(g^(x*y)) }
messages:
  - a -> b over ca: a, b, g^x
  - b -> a: sign(g^x, g^y, sk(b))
goals:
  witness:
    if: A2(n, a = a, b = b, ca = ca, K = key) and B2(m, a = a2, b = b, K = key) and Auth(ca) and Non(sk(a)) and Non(sk(b))
    then: a2 = a
    expect: violated
expect:
  A.unknown-key-share.B: violated
