# The hypothesis reveals a pair.
protocol: reveal-compound
roles:
  A:
    vars: { n: nonce, m: nonce, k: skey }
    fresh: [n, m]
    trace:
      - send: enc(n, k)
      - send: enc(m, k)
goals:
  weak:
    if: A2(a, n = n, m = m, k = k) and Non(k) and reveal-mesg1(r, key = (n, m)) and Prec(a, r) and Lsn(l, n)
    then: false
  strong:
    if: A2(a, n = n, m = m, k = k) and Non(k) and reveal-mesg1(r, key = (n, m)) and Prec(a, r) and Lsn(l, n) and Prec(r, l)
    then: false
