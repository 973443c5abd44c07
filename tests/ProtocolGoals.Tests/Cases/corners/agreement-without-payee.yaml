# The agreement leaves out a name that plays no role.
protocol: agreement-without-payee
parties: { Init: a, Resp: b }
vars: { c: name }
fresh: { b: [n] }
messages:
  - b -> a: n
  - a -> b: c, sign(n, b, sk(a))
goals:
  agreement-payee:
    if: Resp2(z, a=a, b=b, c=c, n=n) and Non(sk(a))
    then: exists m. Init2(m, a=a, b=b, n=n)
