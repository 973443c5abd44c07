# Another role of the client has its own name for the password, and sends a verifier.
protocol: password-in-other-task
sorts: { password: atom }
roles:
  Client:
    self: c
    vars: { c: name, s: name, pw: password, n: nonce, r: nonce }
    knows: [pw]
    pen-non-orig: [pw]
    fresh: [r]
    trace:
      - recv: n
      - send: enc(hash(pw, n, c, s), r, pk(s))
  Server:
    self: s
    vars: { c: name, s: name, pw: password, n: nonce, r: nonce }
    knows: [pw]
    fresh: [n]
    trace:
      - send: n
      - recv: enc(hash(pw, n, c, s), r, pk(s))
  Change:
    self: c
    vars: { c: name, old: password, t: nonce }
    knows: [old]
    pen-non-orig: [old]
    fresh: [t]
    trace:
      - send: t, hash("change", old, t)
standard: true
