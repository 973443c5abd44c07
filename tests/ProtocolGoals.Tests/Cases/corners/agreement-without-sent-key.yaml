# The agreement leaves out a key that is sent, and is not fresh.
protocol: agreement-without-sent-key
parties: { Init: a, Resp: b }
vars: { k: skey }
knows: { a: [k] }
fresh: { b: [n] }
messages:
  - b -> a: n
  - a -> b: enc(k, pk(b)), sign(n, b, sk(a))
  - b -> a: enc("data", k)
goals:
  agreement-k:
    if: Resp3(z, a=a, b=b, n=n) and Non(sk(a))
    then: exists m. Init2(m, a=a, b=b, n=n)
