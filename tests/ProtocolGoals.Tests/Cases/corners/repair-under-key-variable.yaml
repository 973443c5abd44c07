# B can read what A signs with the private half of ka.
protocol: repair-under-key-variable
parties: { A: a, B: b }
vars: { ka: akey }
knows: { a: [inv(ka)], b: [ka] }
fresh: { b: { nb: nonce } }
messages:
  - b -> a: nb
  - a -> b: sign(nb, inv(ka))
  - b -> a: sign("ok", a, sk(b))
goals:
  recent:
    if: A3(n, a = a, b = b) and Non(sk(b))
    then: exists m. B3(m, a = a, b = b) and Prec(n@2, m@2)
