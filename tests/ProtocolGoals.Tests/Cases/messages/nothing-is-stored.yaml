# The author means db to start with the password, which Dump then gives away.
protocol: initial
roles:
  User:
    vars: { pw: skey, s: text }
    fresh: [s]
    trace:
      - send: enc(s, pw)
  Dump:
    vars: { pw: skey, db: locn }
    trace:
      - load: pw at db
      - send: pw
goals:
  secret:
    if: User1(n, pw = pw, s = s) and Pnon(pw) and Lsn(m, s)
    then: false
  load:
    if: Dump2(n, pw = pw) and Pnon(pw) and Lsn(m, pw)
    then: false
