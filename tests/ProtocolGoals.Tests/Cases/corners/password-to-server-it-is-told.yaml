# The client is sent the server's name, and encrypts the verifier to it.
protocol: password-to-server-it-is-told
roles:
  Client:
    self: c
    vars: { c: name, s: name, pw: skey, n: nonce, r: nonce }
    knows: [pw]
    fresh: [r]
    pen-non-orig: [pw]
    trace:
      - recv: s, n
      - send: enc(r, hash(pw, c, s, n, r), pk(s))
  Server:
    self: s
    vars: { c: name, s: name, pw: skey, n: nonce, r: nonce }
    knows: [pw]
    fresh: [n]
    pen-non-orig: [pw]
    trace:
      - send: s, n
      - recv: enc(r, hash(pw, c, s, n, r), pk(s))
goals:
  login:
    if: Server2(z, c=c, s=s, pw=pw, n=n) and Non(inv(pk(s)))
    then: exists m. Client2(m, c=c, s=s, pw=pw, n=n)
  verifier-stays-secret:
    if: Server2(z, c=c, s=s, pw=pw) and Non(inv(pk(s))) and Client2(y, c=c, pw=pw, s=q, n=n, r=r) and Lsn(l, (q, n, r, hash(pw, c, q, n, r)))
    then: false
standard: true
