# The key from the server does not show which of the two uses it.
protocol: reflection-under-session-key
parties: { Init: a, Resp: b, Serv: s }
fresh: { a: { na: nonce }, s: { k: skey } }
messages:
  - s -> a: enc(k, b, ltk(a, s))
  - s -> b: enc(k, a, ltk(b, s))
  - a -> b: na
  - b -> a: mac(na, k)
goals:
  by-key:
    if: Init3(z, a=a,b=b,s=s, k=k, na=na) and Non(ltk(a,s)) and Non(ltk(b,s))
    then: exists m. Resp3(m, k=k, na=na)
  named:
    if: Init3(z, a=a,b=b,s=s, k=k, na=na) and Non(ltk(a,s)) and Non(ltk(b,s)) and Fact(neq,a,b)
    then: exists m. Resp3(m, b=b, k=k, na=na)
