# The goal does not say which holder of bltk(a, b) answers.
protocol: reflection-under-key-of-both
parties: { Init: a, Resp: b }
fresh: { a: [n] }
messages:
  - a -> b: n
  - b -> a: enc(n, bltk(a, b))
goals:
  auth-messages:
    if: Init2(z, a=a, b=b, n=n) and Non(bltk(a, b))
    then: exists m. Resp2(m, n=n)
  by-b:
    if: Init2(z, a=a, b=b, n=n) and Non(bltk(a, b))
    then: exists m. Resp2(m, b=b, n=n)
