# Two runs with one trace differ in which factor is which.
protocol: exchanged-member-dh
roles:
  Gate:
    self: s
    vars: { s: name, p: rndx, q: rndx, n: nonce, k: skey }
    trace:
      - recv: (n, g^(p*q))
      - send: enc(n, g^(p*q), k)
  Client:
    vars: { x: rndx, y: rndx, n: nonce, k: skey }
    fresh: [n]
    trace:
      - send: (n, g^x, g^y, g^(x*y))
      - recv: enc(n, g^(x*y), k)
goals:
  xy:
    if: Client2(c, x = x, y = y, n = n, k = k) and Non(k)
    then: exists m. Gate2(m, p = x, q = y, n = n) and OwnRun(m)
  yx:
    if: Client2(c, x = x, y = y, n = n, k = k) and Non(k)
    then: exists m. Gate2(m, p = y, q = x, n = n) and OwnRun(m)
