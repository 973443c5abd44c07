# Backup publishes the key that Init assumes safe.
protocol: keysent
roles:
  Init:
    self: a
    vars: { a: name, b: name, s: text }
    fresh: [s]
    assume: [Non(ltk(a, b))]
    trace:
      - send: enc(s, ltk(a, b))
  Backup:
    self: b
    vars: { a: name, b: name }
    trace:
      - send: ltk(a, b)
goals:
  secret:
    if: Init1(n, s = s) and Lsn(m, s)
    then: false
