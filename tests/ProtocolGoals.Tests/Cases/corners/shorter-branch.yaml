# One role is the beginning of another.
protocol: shorter-branch
roles:
  Client:
    self: a
    vars: { a: name, s: name, pw: skey, n: nonce }
    trace:
      - recv: n
      - send: hash(a, s, n, pw)
      - recv: ("ok")
  Server:
    self: s
    vars: { a: name, s: name, pw: skey, n: nonce }
    fresh: [n]
    trace:
      - send: n
      - recv: hash(a, s, n, pw)
      - send: ("ok")
  SilentServer:
    self: s
    vars: { a: name, s: name, pw: skey, n: nonce }
    fresh: [n]
    trace:
      - send: n
      - recv: hash(a, s, n, pw)
goals:
  whole-agreement:
    if: Server2(x, a = a, s = s, n = n, pw = pw) and Pnon(pw)
    then: exists m. Client2(m, a = a, n = n)
  shorter-agreement:
    if: SilentServer2(x, a = a, s = s, n = n, pw = pw) and Pnon(pw)
    then: exists m. Client2(m, a = a, n = n)
