# A set-up role makes the key that every run of B uses.
protocol: fs-keygen
roles:
  Keygen:
    self: b
    vars: { b: name, k: akey }
    fresh: [k, inv(k)]
    trace:
      - send: sign("static", k, sk(b))
  A:
    self: a
    vars: { a: name, b: name, k: akey, m: text }
    fresh: [m]
    trace:
      - recv: sign("static", k, sk(b))
      - send: enc(m, k)
  B:
    self: b
    vars: { b: name, k: akey, m: text }
    trace:
      - recv: enc(m, k)
