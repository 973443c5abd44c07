# The second protocol gives away a verifier of the password of the first.
protocol: eke
parties: { Client: a, Server: s }
vars: { pw: skey }
knows: { a: [pw], s: [pw] }
pen-non-orig: [pw]
fresh: { a: { x: rndx, m: text }, s: { y: rndx } }
messages:
  - a -> s: enc(g^x, hash("c", pw))
  - s -> a: enc(g^y, hash("s", pw))
  - a -> s: enc(m, hash(g^(x*y)))
goals:
  m-secret:
    if: Client3(c, m = m) and Lsn(l, m)
    then: false
---
protocol: old
parties: { OldClient: a, OldServer: s }
vars: { pw: skey }
knows: { a: [pw], s: [pw] }
pen-non-orig: [pw]
fresh: { s: { n: nonce } }
messages:
  - s -> a: n
  - a -> s: hash("old", a, n, pw)
goals:
  old-login:
    if: OldServer2(c, n = n, a = a)
    then: exists m. OldClient2(m, a = a, n = n)
