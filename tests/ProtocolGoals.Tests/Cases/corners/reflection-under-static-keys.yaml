# Both parties derive one key from their static keys, and the goal names only that.
protocol: reflection-under-static-keys
parties: { Init: a, Resp: b }
vars: { sa: rndx, sb: rndx }
knows: { a: [sa, g^sb], b: [sb, g^sa] }
let: { K: hash(g^(sa*sb)) }
fresh: { a: { na: nonce } }
messages:
  - a -> b: na
  - b -> a: mac(na, K)
goals:
  by-key:
    if: Init2(z, sa=sa, sb=sb, K=k, na=na) and Non(sa) and Non(sb)
    then: exists m. Resp2(m, K=k, na=na)
  agreement-by-key:
    if: Init2(z, sa=sa, sb=sb, K=k, na=na) and Non(sa) and Non(sb)
    then: exists m. Resp2(m, K=k, na=na)
  named:
    if: Init2(z, sa=sa, sb=sb, na=na) and Non(sa) and Non(sb)
    then: exists m. Resp2(m, sb=sb, na=na)
