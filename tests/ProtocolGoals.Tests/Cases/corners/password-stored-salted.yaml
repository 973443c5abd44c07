# The only verifier is stored, and the adversary cannot read it.
protocol: password-stored-salted
roles:
  Enrol:
    self: s
    vars: { s: name, c: name, pw: skey, salt: nonce, db: locn, old: mesg }
    knows: [pw]
    fresh: [salt]
    pen-non-orig: [pw]
    trace:
      - load: old at db
      - store: salt, hash(pw, salt) at db
  Client:
    self: c
    vars: { c: name, s: name, pw: skey, n: nonce, r: nonce }
    knows: [pw]
    fresh: [r]
    pen-non-orig: [pw]
    trace:
      - recv: n
      - send: enc(c, n, r, hash("login", pw, s), pk(s))
  Server:
    self: s
    vars: { c: name, s: name, pw: skey, n: nonce, r: nonce }
    knows: [pw]
    fresh: [n]
    pen-non-orig: [pw]
    trace:
      - send: n
      - recv: enc(c, n, r, hash("login", pw, s), pk(s))
goals:
  login:
    if: Server2(z, c=c, s=s, pw=pw, n=n) and Non(inv(pk(s)))
    then: exists m. Client2(m, s=s, pw=pw, n=n)
