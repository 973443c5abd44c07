# Setup makes a key pair once, and every run of B loads it. It is a long-term key that the goal does not leak.
protocol: stored-pairing-key
standard: true
roles:
  Setup:
    self: b
    vars: { b: name, k: akey, l: locn, old: mesg }
    fresh: [k, inv(k)]
    trace:
      - load: old at l
      - store: (b, inv(k)) at l
      - send: sign("cert", k, sk(b))
  A:
    self: a
    vars: { a: name, b: name, k: akey, m: text }
    fresh: [m]
    trace:
      - recv: sign("cert", k, sk(b))
      - send: sign(b, enc(m, a, k), sk(a))
  B:
    self: b
    vars: { a: name, b: name, k: akey, m: text, l: locn }
    gen-st: [(b, inv(k))]
    trace:
      - load: (b, inv(k)) at l
      - recv: sign(b, enc(m, a, k), sk(a))
