# The server loads the account, and answers anybody with a verifier.
protocol: password-that-server-loads
sorts: { password: atom }
operators: { account: tuple 3 }
roles:
  Enrol:
    self: c
    vars: { c: name, s: name, pw: password, db: locn }
    knows: [pw]
    pen-non-orig: [pw]
    trace:
      - store: account(c, s, pw) at db
  Client:
    self: c
    vars: { c: name, s: name, pw: password, x: rndx, y: expt, m: text }
    knows: [pw]
    pen-non-orig: [pw]
    fresh: [x, m]
    trace:
      - send: g^x
      - recv: g^y, hash("s", pw, c, s, g^x, g^y, g^(x*y))
      - send: enc(m, hash("k", pw, g^(x*y)))
  Server:
    self: s
    vars: { c: name, s: name, pw: password, x: expt, y: rndx, m: text, db: locn }
    knows: [pw]
    fresh: [y]
    trace:
      - recv: g^x
      - load: account(c, s, pw) at db
      - send: g^y, hash("s", pw, c, s, g^x, g^y, g^(x*y))
      - recv: enc(m, hash("k", pw, g^(x*y)))
