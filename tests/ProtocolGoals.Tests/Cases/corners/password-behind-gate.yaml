# A relay passes the verifier on only to the server that it is for.
protocol: password-behind-gate
roles:
  Client:
    self: c
    vars: { c: name, p: name, s: name, pw: skey, n: nonce, r: nonce }
    knows: [pw]
    fresh: [r]
    pen-non-orig: [pw]
    trace:
      - recv: n
      - send: enc(s, r, hash(pw, c, s, n, r), pk(p))
  Gate:
    vars: { p: name, s: name, x: mesg }
    trace:
      - recv: enc(s, x, pk(p))
      - send: enc(x, pk(s, "back"))
  Server:
    self: s
    vars: { c: name, s: name, pw: skey, n: nonce, r: nonce }
    knows: [pw]
    fresh: [n]
    pen-non-orig: [pw]
    trace:
      - send: n
      - recv: enc(r, hash(pw, c, s, n, r), pk(s, "back"))
goals:
  pw-secret:
    if: Client2(z, c=c, s=s, p=p, pw=pw) and Non(inv(pk(s, "back"))) and Non(inv(pk(p))) and Lsn(l, pw)
    then: false
  verifier-stays-secret:
    if: Client2(z, c=c, s=s, p=p, pw=pw, n=n, r=r) and Non(inv(pk(s, "back"))) and Non(inv(pk(p))) and Lsn(l, (n, r, hash(pw, c, s, n, r)))
    then: false
