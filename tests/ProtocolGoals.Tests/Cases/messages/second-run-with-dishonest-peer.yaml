# The attack needs the goal's second run to have a dishonest peer.
protocol: signed-dh-uks
parties: { Init: a, Resp: b }
fresh: { a: { x: rndx }, b: { y: rndx } }
always-uncompromised: [sk(a), sk(b)]
let: { k: hash(g^(x*y)) }
messages:
  - a -> b: a, g^x
  - b -> a: b, g^y, sign(g^y, g^x, sk(b))
  - a -> b: sign(g^x, g^y, sk(a))
---
protocol: ns-over-channels-and-keys
parties: { Init: a, Resp: b }
fresh: { a: [na], b: [nb] }
always-uncompromised: [inv(pk(a)), inv(pk(b))]
messages:
  - a -> b: enc(na, a, pk(b))
  - b -> a: enc(na, nb, pk(a))
  - a -> b: enc(nb, pk(b))
goals:
  lowe:
    if: Resp3(n, a=a, nb=nb) and Init1(i, a=a, b=e) and Lsn(m, nb)
    then: false
  order:
    if: Resp3(n, a=a, b=b, nb=nb) and Init3(i, a=a, b=e, nb=nb)
    then: b = e
  never:
    if: Resp3(n, a=a, b=b, nb=nb) and Init3(i, a=a, b=e, nb=nb) and b != e
    then: false
