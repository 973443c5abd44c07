# The roles have no owners, and the client encrypts the verifier to a name that it is sent.
protocol: password-to-name-without-owners
roles:
  Client:
    vars: { c: name, s: name, p: name, pw: skey, n: nonce, r: nonce }
    knows: [pw]
    fresh: [r]
    pen-non-orig: [pw]
    trace:
      - recv: p, n
      - send: enc(r, hash(pw, c, s, p, n, r), pk(p))
  Server:
    vars: { c: name, s: name, p: name, pw: skey, n: nonce, r: nonce }
    knows: [pw, inv(pk(p))]
    fresh: [n]
    pen-non-orig: [pw]
    trace:
      - send: p, n
      - recv: enc(r, hash(pw, c, s, p, n, r), pk(p))
goals:
  login:
    if: Server2(z, c=c, s=s, p=p, pw=pw, n=n) and Non(inv(pk(p)))
    then: exists m. Client2(m, c=c, s=s, pw=pw, n=n)
  verifier-stays-secret:
    if: Server2(z, c=c, s=s, p=p, pw=pw) and Non(inv(pk(p))) and Client2(y, c=c, s=s, pw=pw, p=q, n=n, r=r) and Lsn(l, (q, n, r, hash(pw, c, s, q, n, r)))
    then: false
