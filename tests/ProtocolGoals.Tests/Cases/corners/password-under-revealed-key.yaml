# The goal reveals the session key, which is all that hides the verifier.
protocol: password-under-revealed-key
parties: { User: a, Serv: b }
vars: { pw: text }
knows: { a: [pw], b: [pw] }
pen-non-orig: [pw]
fresh: { a: { k: skey } }
messages:
  - a -> b: enc(k, a, pk(b)), hash(pw, k)
goals:
  pw-secret:
    if: User1(z, b=b, pw=pw, k=k) and Non(inv(pk(b))) and RevealedAfter(k, z) and Lsn(m, pw)
    then: false
  k-is-known:
    if: User1(z, b=b, pw=pw, k=k) and Non(inv(pk(b))) and RevealedAfter(k, z) and Lsn(m, k) and Lsn(m2, hash(pw, k))
    then: false
  control:
    if: User1(z, b=b, pw=pw, k=k) and RevealedAfter(inv(pk(b)), z) and Lsn(m, pw)
    then: false
