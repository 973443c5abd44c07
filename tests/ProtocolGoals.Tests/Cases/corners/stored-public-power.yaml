# A public key is made anew and only stored, and then serves as a secret.
protocol: stored-public-power
operators: { entry: tuple 2, own: tuple 2 }
roles:
  Setup:
    self: b
    vars: { b: name, s: rndx, vault: locn, dir: locn }
    fresh: [s]
    trace:
      - store: own(b, s) at vault
      - store: entry(b, g^s) at dir
  A:
    self: a
    vars: { a: name, b: name, s: expt, dir: locn, m: text }
    gen-st: ["entry(b, g^s)"]
    fresh: [m]
    trace:
      - load: entry(b, g^s) at dir
      - send: enc(m, hash(g^s))
