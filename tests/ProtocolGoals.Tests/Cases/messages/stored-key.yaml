# Token keeps its key in a location that nothing fills, and encrypts again for anybody.
protocol: load-key-own
roles:
  Sender:
    vars: { k: skey, s: text }
    fresh: [s]
    trace:
      - send: enc(s, k)
  Token:
    vars: { key: skey, x: text, l: locn, p: name }
    trace:
      - load: key at l
      - recv: p, enc(x, key)
      - send: enc(x, pk(p))
standard: true
goals:
  g:
    if: Sender1(n, k=k, s=s) and Non(k) and Lsn(m, s)
    then: false
---
protocol: counter-oracle
roles:
  Sender:
    vars: { k: skey, s: text }
    fresh: [s]
    trace:
      - send: enc(s, k)
  Token:
    vars: { k: skey, x: text, c: text, c2: text, l: locn, p: name }
    fresh: [c2]
    trace:
      - recv: p, enc(x, k)
      - load: (k, c) at l
      - store: (k, c2) at l
      - send: enc(x, pk(p))
goals:
  g:
    if: Sender1(n, k=k, s=s) and Pnon(k) and Lsn(m, s)
    then: false
    accept: [GuessablePassword]
