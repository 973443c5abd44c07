# Two sessions wrap one key under the password, and a guess opens both.
protocol: password-in-two-sessions
parties: { User: a, Serv: b }
vars: { pw: text, master: skey }
knows: { a: [pw], b: [pw, master] }
pen-non-orig: [pw]
fresh: { b: [salt] }
messages:
  - b -> a: salt, enc(master, hash(pw, salt))
goals:
  pw-secret:
    if: Serv1(z, pw=pw, master=master) and Pnon(master) and Lsn(m, pw)
    then: false
