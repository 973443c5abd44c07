# Delayed key disclosure. The key leaks after the commitment, before its owner discloses it.
protocol: leak-before-origin
roles:
  Sender:
    vars: { a: name, k: skey, m: text, n: nonce }
    uniq-orig: [k]
    trace:
      - send: sign("commit", hash(k), sk(a))
      - recv: n
      - send: sign("open", k, n, sk(a))
  Receiver:
    vars: { a: name, k: skey, m: text, n: nonce }
    fresh: [n]
    trace:
      - recv: sign("commit", hash(k), sk(a))
      - recv: enc(m, k)
      - send: n
      - recv: sign("open", k, n, sk(a))
  Writer:
    vars: { k: skey, m: text }
    trace:
      - send: enc(m, k)
goals:
  authentic:
    if: Receiver4(r, a = a, k = k, m = m) and Non(sk(a)) and RevealedAfter(k, r@1)
    then: exists w. Writer1(w, k = k, m = m)
    expect: violated
---
protocol: control-fresh
roles:
  Sender:
    vars: { a: name, k: skey, m: text, n: nonce }
    fresh: [k]
    trace:
      - send: sign("commit", hash(k), sk(a))
      - recv: n
      - send: sign("open", k, n, sk(a))
  Receiver:
    vars: { a: name, k: skey, m: text, n: nonce }
    fresh: [n]
    trace:
      - recv: sign("commit", hash(k), sk(a))
      - recv: enc(m, k)
      - send: n
      - recv: sign("open", k, n, sk(a))
  Writer:
    vars: { k: skey, m: text }
    trace:
      - recv: hash(k)
      - send: enc(m, k)
goals:
  authentic:
    if: Receiver4(r, a = a, k = k, m = m) and Non(sk(a)) and RevealedAfter(k, r@1)
    then: exists w. Writer2(w, k = k, m = m)
    expect: violated
---
protocol: one-role
roles:
  A:
    vars: { k: skey, s: text }
    fresh: [s]
    uniq-orig: [k]
    pen-non-orig: [k]
    trace:
      - send: enc(s, k)
      - recv: s
      - send: k
goals:
  reaches-2:
    if: A2(n, k = k) and RevealedAfter(k, n@1)
    then: false
    expect: violated
  reaches-3:
    if: A3(n, k = k) and RevealedAfter(k, n@1)
    then: false
    expect: violated
---
protocol: leak-goal-unq
roles:
  A:
    vars: { k: skey, s: text, j: skey }
    fresh: [s]
    trace:
      - send: enc(s, k)
      - recv: enc("ack", s, j)
      - send: k
  B:
    vars: { k: skey, s: text, j: skey }
    trace:
      - recv: enc(s, k)
      - send: enc("ack", s, j)
goals:
  answered:
    if: A3(n, k = k, s = s) and Unq(k) and RevealedAfter(k, n@1)
    then: exists m. B2(m, s = s)
    expect: violated
---
protocol: made-before-it-originates
roles:
  A:
    vars: { k: skey, s: text }
    fresh: [k, s]
    trace:
      - send: enc(s, k)
      - recv: s
      - send: k
goals:
  reaches-3:
    if: A3(n, k = k) and Unq(k) and RevealedAfter(k, n@1)
    then: false
    expect: violated
