# B checks the answer by encrypting again, and can open it only later.
protocol: repair-of-rebuilt-part
parties: { A: a, B: b }
vars: { kx: akey }
knows: { a: [inv(kx)], b: [kx] }
fresh: { b: { nb: nonce } }
messages:
  - b -> a: enc("ask", nb, ltk(a, b))
  - a -> b: enc("answer", nb, kx)
  - b -> a: '("go")'
  - a -> b: enc(inv(kx), ltk(a, b))
  - b -> a: enc("ok", nb, ltk(a, b))
goals:
  answered:
    if: B3(n, a = a, b = b, nb = nb) and Non(ltk(a, b))
    then: exists m. A1(m, a = a, b = b, nb = nb)
  once:
    if: A5(n, a = a, b = b, nb = nb) and A5(n2, a = a, b = b, nb = nb) and Non(ltk(a, b))
    then: Col(n, n2)
