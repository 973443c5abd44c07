# A branch uses the credential that its sibling lists.
protocol: credential-of-sibling
roles:
  A-abort:
    self: a
    vars: { a: name, b: name, na: nonce, master: skey }
    knows: ['hash(master, a)']
    fresh: [na]
    trace:
      - send: a, b, na
      - recv: ("abort")
  A:
    self: a
    vars: { a: name, b: name, na: nonce, master: skey }
    fresh: [na]
    trace:
      - send: a, b, na
      - recv: mac(na, b, hash(master, a))
  B:
    self: b
    vars: { a: name, b: name, na: nonce, master: skey }
    knows: [master]
    trace:
      - recv: a, b, na
      - send: mac(na, b, hash(master, a))
