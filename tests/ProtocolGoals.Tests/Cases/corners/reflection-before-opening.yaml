# The first goal is about a run that has yet to open a commitment.
protocol: stage-reflection
parties: { Init: a, Resp: b }
vars: { psk: skey }
knows: { a: [psk], b: [psk] }
fresh: { a: { n: nonce }, b: { bid: nonce } }
messages:
  - a -> b: n
  - b -> a: hash(bid), mac(n, hash(bid), psk)
  - a -> b: ("go")
  - b -> a: bid
goals:
  alive-at-2:
    if: Init2(i, psk = p, n = n) and Non(p)
    then: exists m. Resp2(m, psk = p, n = n)
  alive-at-4:
    if: Init4(i, psk = p, n = n) and Non(p)
    then: exists m. Resp2(m, psk = p, n = n)
