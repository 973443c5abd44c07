# Another role of the server hands the verifier to anybody.
protocol: password-forwarded
roles:
  Client:
    self: c
    vars: { c: name, s: name, pw: skey, n: nonce, r: nonce }
    knows: [pw]
    fresh: [r]
    pen-non-orig: [pw]
    trace:
      - recv: n
      - send: enc(r, hash(pw, c, s, n, r), pk(s))
  Server:
    self: s
    vars: { c: name, s: name, pw: skey, n: nonce, r: nonce }
    knows: [pw]
    fresh: [n]
    pen-non-orig: [pw]
    trace:
      - send: n
      - recv: enc(r, hash(pw, c, s, n, r), pk(s))
  Mail:
    self: s
    vars: { s: name, to: name, x: mesg }
    trace:
      - recv: ("forward", to, enc(x, pk(s)))
      - send: enc(x, pk(to))
goals:
  login:
    if: Server2(z, c=c, s=s, pw=pw, n=n) and Non(inv(pk(s)))
    then: exists m. Client2(m, c=c, s=s, pw=pw, n=n)
  verifier-stays-secret:
    if: Client2(z, c=c, s=s, pw=pw, n=n, r=r) and Non(inv(pk(s))) and Lsn(l, (n, r, hash(pw, c, s, n, r)))
    then: false
standard: true
