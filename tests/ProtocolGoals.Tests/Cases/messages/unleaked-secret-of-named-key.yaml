# The stored secret goes only into a key that let names.
protocol: fs-stored-let
let: { K: 'hash("session", k, na)' }
roles:
  Setup:
    vars: { a: name, b: name, k: nonce, l: locn }
    fresh: [k]
    trace:
      - store: (a, b, k) at l
  A:
    self: a
    vars: { a: name, b: name, k: nonce, na: nonce, l: locn }
    fresh: [na]
    gen-st: [(a, b, k)]
    trace:
      - load: (a, b, k) at l
      - send: na
      - recv: sign(a, na, sk(b))
  B:
    self: b
    vars: { a: name, b: name, k: nonce, na: nonce, l: locn }
    gen-st: [(a, b, k)]
    trace:
      - load: (a, b, k) at l
      - recv: na
      - send: sign(a, na, sk(b))
