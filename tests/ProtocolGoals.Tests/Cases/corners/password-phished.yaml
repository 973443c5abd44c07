# The goal's second run gives a verifier to a server that is not safe.
protocol: password-phished
parties: { Client: c, Server: s }
vars: { pw: skey }
knows: { c: [pw], s: [pw] }
pen-non-orig: [pw]
fresh: { c: { r: nonce }, s: { n: nonce } }
messages:
  - s -> c: n
  - c -> s: enc(r, hash(pw, c, s, n, r), pk(s))
goals:
  login:
    if: Server2(z, c=c, s=s, pw=pw, n=n) and Non(inv(pk(s)))
    then: exists m. Client2(m, c=c, s=s, pw=pw, n=n)
  phished:
    if: Server2(z, c=c, s=s, pw=pw, n=n) and Non(inv(pk(s))) and Client2(y, c=c, s=evil, pw=pw)
    then: exists m. Client2(m, c=c, s=s, pw=pw, n=n)
  pw-secret:
    if: Client2(z, c=c, s=s, pw=pw) and Non(inv(pk(s))) and Client2(y, c=c, s=evil, pw=pw) and Lsn(l, pw)
    then: false
  pw-secret-one:
    if: Client2(y, c=c, s=evil, pw=pw) and Lsn(l, pw)
    then: false
  verifier-stays-secret:
    if: Client2(z, c=c, s=s, pw=pw) and Non(inv(pk(s))) and Client2(y, c=c, s=evil, pw=pw, n=n, r=r) and Lsn(l, (n, r, hash(pw, c, evil, n, r)))
    then: false
