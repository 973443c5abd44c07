# The goal assumes k uncompromised, and b sends it.
protocol: own-non-psk-sent
parties: { A: a, B: b, E: e }
vars: { k: skey }
knows: { a: [k], b: [k] }
fresh: { a: { m: text } }
messages:
  - a -> b: enc(a, b, m, k)
  - b -> e: k
standard: true
goals:
  secret:
    if: A1(n, m = m, k = k) and Lsn(l, m) and Non(k)
    then: false
