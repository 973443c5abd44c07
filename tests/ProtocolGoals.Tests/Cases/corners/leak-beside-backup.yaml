# A further run that sends the key under cover does not make it guessable.
protocol: leak-beside-backup
roles:
  Client:
    vars: { k: skey, n: nonce }
    fresh: [n]
    trace:
      - send: n
      - recv: enc(n, k)
  Server:
    vars: { k: skey, n: nonce }
    trace:
      - recv: n
      - send: enc(n, k)
  Backup:
    vars: { k: skey, w: skey }
    always-uncompromised: [w]
    trace:
      - send: enc(k, w)
goals:
  weak:
    if: Client2(c, k, n) and RevealedAfter(k, c)
    then: exists s. Server2(s, k, n)
  strong:
    if: Client2(c, k, n) and RevealedAfter(k, c) and Backup1(b, k, w) and Non(w)
    then: exists s. Server2(s, k, n)
