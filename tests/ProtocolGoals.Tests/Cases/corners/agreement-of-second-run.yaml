# The run that agrees is not the first that the goal names.
protocol: agreement-of-second-run
parties: { Init: a, Resp: b, Log: l }
fresh: { a: { na: nonce }, b: {nb: nonce}, l: { t: nonce } }
messages:
  - l -> b: sign(t, sk(l))
  - a -> b: enc(na, a, pk(b))
  - b -> a: enc(na, nb, pk(a))
  - a -> b: enc(nb, pk(b))
goals:
  ns-agreement-first:
    if: Resp4(z, a=a, b=b, na=na, nb=nb, t=t) and Log1(y, t=t) and Non(inv(pk(a)))
    then: exists m. Init3(m, a=a, na=na, nb=nb)
  ns-agreement-second:
    if: Log1(y, t=t) and Resp4(z, a=a, b=b, na=na, nb=nb, t=t) and Non(inv(pk(a)))
    then: exists m. Init3(m, a=a, na=na, nb=nb)
  full:
    if: Log1(y, t=t) and Resp4(z, a=a, b=b, na=na, nb=nb, t=t) and Non(inv(pk(a)))
    then: exists m. Init3(m, a=a, b=b, na=na, nb=nb)
