# A replay gets two answers under the password that have one nonce.
protocol: password-in-replayed-request
parties: { User: a, Serv: s }
vars: { pw: skey }
knows: { a: [pw], s: [pw] }
pen-non-orig: [pw]
fresh: { a: [na], s: { k: skey } }
messages:
  - a -> s: enc(a, na, ltk(a, s))
  - s -> a: enc(na, k, pw)
goals:
  key-secret:
    if: User2(z, a=a, s=s, pw=pw, k=k) and Non(ltk(a, s)) and Lsn(m, k)
    then: false
  two-answers:
    if: Serv2(z, a=a, s=s, pw=pw, na=na) and Serv2(y, a=a, s=s, pw=pw, na=na) and Non(ltk(a, s))
    then: Col(z, y)
