# The server has its own name for the password, and answers anybody with a verifier.
protocol: password-called-otherwise
sorts: { password: atom }
roles:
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
    vars: { c: name, s: name, stored: password, x: expt, y: rndx, m: text }
    knows: [stored]
    fresh: [y]
    trace:
      - recv: g^x
      - send: g^y, hash("s", stored, c, s, g^x, g^y, g^(x*y))
      - recv: enc(m, hash("k", stored, g^(x*y)))
