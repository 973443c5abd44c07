# Whoever has the stored key of B reads na, and can then answer the challenge of B in the name of A.
protocol: stored-key-impersonation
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
    vars: { a: name, b: name, k: akey, na: nonce, nb: nonce }
    fresh: [na]
    trace:
      - recv: sign("cert", k, sk(b))
      - send: sign(b, enc(na, a, k), sk(a))
      - recv: nb
      - send: mac(nb, na)
  B:
    self: b
    vars: { a: name, b: name, k: akey, na: nonce, nb: nonce, l: locn }
    gen-st: [(b, inv(k))]
    fresh: [nb]
    trace:
      - load: (b, inv(k)) at l
      - recv: sign(b, enc(na, a, k), sk(a))
      - send: nb
      - recv: mac(nb, na)
