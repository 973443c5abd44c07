# The public half of a fresh pair is only stored, and then serves as a secret.
protocol: stored-public-half
operators: { entry: tuple 2, own: tuple 2 }
roles:
  Setup:
    self: b
    vars: { b: name, k: akey, vault: locn, dir: locn }
    fresh: [k, inv(k)]
    trace:
      - store: own(b, inv(k)) at vault
      - store: entry(b, k) at dir
  A:
    self: a
    vars: { a: name, b: name, k: akey, dir: locn, m: text }
    gen-st: ["entry(b, k)"]
    fresh: [m]
    trace:
      - load: entry(b, k) at dir
      - send: enc(m, hash(k))
