# The goals are about a run that has yet to open a commitment.
protocol: pw-stage
parties: { Client: a, Server: s }
vars: { pw: skey }
knows: { a: [pw], s: [pw] }
pen-non-orig: [pw]
fresh: { a: { bid: nonce }, s: { n: nonce, info: text } }
messages:
  - s -> a: n
  - a -> s: hash(bid), hash(a, s, n, pw)
  - s -> a: enc("ok", info, pw)
  - a -> s: bid
goals:
  secret-at-3:
    if: Server3(c, info = i) and Lsn(l, i)
    then: false
  secret-at-4:
    if: Server4(c, info = i) and Lsn(l, i)
    then: false
  login-at-2:
    if: Server2(c, n = n, a = a)
    then: exists m. Client2(m, a = a, n = n)
