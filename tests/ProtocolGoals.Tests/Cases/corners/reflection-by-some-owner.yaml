# The conclusion gives the peer an owner, who may be anybody.
protocol: reflection-by-some-owner
parties: { Init: a, Resp: b }
fresh: { a: { na: nonce } }
messages:
  - a -> b: na
  - b -> a: mac(na, bltk(a, b))
goals:
  control:
    if: Init2(z, a=a, b=b, na=na) and Non(bltk(a,b))
    then: exists m. Resp2(m, na=na)
  exists-owner:
    if: Init2(z, a=a, b=b, na=na) and Non(bltk(a,b))
    then: exists m, x, y. Resp2(m, a=x, b=y, na=na)
  named:
    if: Init2(z, a=a, b=b, na=na) and Non(bltk(a,b)) and Fact(neq,a,b)
    then: exists m. Resp2(m, b=b, na=na)
