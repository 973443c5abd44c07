# Peers that forward their certificates are still peers.
protocol: ns-with-certs-peer-safe
parties: { Init: a, Resp: b, CA: s }
fresh: { a: { na: nonce }, b: { nb: nonce } }
always-uncompromised: [inv(pk(a)), inv(pk(b))]
messages:
  - s -> a: sign(a, pk(a), sk(s))
  - s -> b: sign(b, pk(b), sk(s))
  - a -> b: sign(a, pk(a), sk(s)), enc(na, a, pk(b))
  - b -> a: sign(b, pk(b), sk(s)), enc(na, nb, pk(a))
  - a -> b: enc(nb, pk(b))
goals:
  sec:
    if: Resp4(n, a=a, b=b, nb=nb) and Lsn(m, nb) and Non(inv(pk(a))) and Non(inv(pk(b)))
    then: false
---
protocol: signed-dh-three
parties: { Init: a, Resp: b, Dir: s }
fresh: { a: { x: rndx }, b: { y: rndx } }
always-uncompromised: [sk(a), sk(b)]
let: { k: hash(g^(x*y)) }
messages:
  - s -> a: sign(b, vk(b), sk(s))
  - a -> b: sign(g^x, sk(a))
  - b -> a: sign(g^y, g^x, sk(b))
