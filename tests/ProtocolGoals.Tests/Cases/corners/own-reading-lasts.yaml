# A run whose values the hypothesis fixes goes on with those values.
protocol: own-swapped-error
roles:
  G:
    self: s
    vars: { s: name, a: name, b: name, n: nonce, k: skey }
    fresh: [n]
    trace:
      - send: enc(n, s, bltk(a, b))
      - send: enc("2", n, a, k)
  V:
    vars: { n: nonce, c: name, k: skey }
    trace:
      - recv: enc("2", n, c, k)
goals:
  g:
    if: G1(m, a = x, b = y, n = n) and OwnRun(m) and Non(bltk(x, y)) and V1(v, n = n, c = c, k = k) and Non(k)
    then: c = x
