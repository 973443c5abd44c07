# One role makes the password, and another calls it one.
protocol: password-made-at-registration
roles:
  Register:
    self: a
    vars: { a: name, pw: text, mem: locn }
    fresh: [pw]
    trace:
      - store: a, pw at mem
  User:
    self: a
    vars: { a: name, pw: text, n: nonce, mem: locn }
    pen-non-orig: [pw]
    trace:
      - load: a, pw at mem
      - recv: n
      - send: hash(pw, n)
goals:
  pw-secret:
    if: User3(z, pw=pw) and Lsn(m, pw)
    then: false
