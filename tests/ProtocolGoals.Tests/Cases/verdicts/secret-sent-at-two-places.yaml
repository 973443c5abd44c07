# One message has the secret at two places. One turns out to be hidden, and the other gives it away.
protocol: relay-subsumed
roles:
  Init:
    vars: { n: nonce, v: nonce, m: skey, k: skey }
    fresh: [n, m]
    trace:
      - send: (enc(n, v, hash(m, k)), enc("two", n, m, k), enc("three", m, k))
  B:
    vars: { x: nonce, z: nonce, q: skey, w: skey, k: skey }
    trace:
      - recv: (enc(x, z, hash(q, k)), enc("three", w, k))
      - send: (enc("two", x, w, k), enc("four", q, k), z)
goals:
  secrecy:
    if: Init1(i, n = n, k = k) and Non(k) and Lsn(l, n)
    then: false
    expect: violated
  secrecy-with-runs:
    if: Init1(i, n = n, k = k) and Non(k) and Lsn(l, n) and B2(b, z = n)
    then: false
    expect: violated
---
protocol: twin-subsumed
roles:
  Init:
    vars: { n: nonce, v: nonce, y: text, k: skey }
    fresh: [n]
    trace:
      - send: (enc("one", n, v, k), enc("two", n, y, k), enc("three", y, hash(n, k)))
  B:
    vars: { x: nonce, z: nonce, y: text, k: skey }
    trace:
      - recv: (enc("one", x, z, k), enc("three", y, hash(x, k)))
      - send: (enc("two", x, y, k), z)
goals:
  secrecy:
    if: Init1(i, n = n, k = k) and Non(k) and Lsn(l, n)
    then: false
    expect: violated
  secrecy-after-other-run:
    if: Init1(i, n = n, k = k) and Non(k) and Lsn(l, n) and B2(o, k = k2) and k2 != k and Prec(o, l)
    then: false
    expect: violated
  with-runs:
    if: Init1(i, n = n, k = k) and Non(k) and Lsn(l, n) and B2(o, k = k2) and k2 != k and Prec(o, l) and B2(b, z = n)
    then: false
    expect: violated
