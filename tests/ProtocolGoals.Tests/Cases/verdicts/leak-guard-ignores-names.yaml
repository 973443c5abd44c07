# Whether a revealed key is a long-term one follows from the honest run, and not from what roles call it.
protocol: leakname
roles:
  Client:
    vars: { k: skey, s: text }
    fresh: [k]
    trace:
      - send: enc(s, k)
  Server:
    vars: { key: skey, s: text }
    trace:
      - recv: enc(s, key)
goals:
  plain:
    if: Server1(n, key = k, s = s)
    then: exists m. Client1(m, k = k, s = s)
    expect: violated
  leak:
    if: Server1(n, key = k, s = s) and RevealedAfter(k, n)
    then: exists m. Client1(m, k = k, s = s)
    expect: violated
---
protocol: leakfalse
roles:
  Client:
    vars: { k: skey, s: text }
    fresh: [s]
    trace:
      - send: enc(s, k)
  Server:
    vars: { k: skey, s: text }
    trace:
      - recv: enc(s, k)
  Unrelated:
    vars: { k: nonce }
    fresh: [k]
    trace:
      - send: k
goals:
  leak:
    if: Server1(n, k = k, s = s) and RevealedAfter(k, n)
    then: exists m. Client1(m, k = k, s = s)
