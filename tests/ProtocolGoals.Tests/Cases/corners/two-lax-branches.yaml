# Each run of the hypothesis has a branch that does not assume the key safe.
protocol: two-lax-branches
roles:
  A:
    self: a
    vars: { a: name, s: text, k: skey }
    always-uncompromised: [k]
    trace:
      - send: ("a", hash(k))
  A-lax:
    self: a
    vars: { a: name, s: text, k: skey }
    trace:
      - send: ("a", hash(k))
      - send: ("x")
  B:
    self: b
    vars: { b: name, k: skey }
    always-uncompromised: [k]
    trace:
      - send: ("b", hash(k))
  B-lax:
    self: b
    vars: { b: name, k: skey }
    trace:
      - send: ("b", hash(k))
      - send: ("y")
goals:
  one:
    if: A1(p, k = k) and Lsn(l, hash("z", k))
    then: false
  two:
    if: A1(p, k = k) and B1(q, k = k) and Lsn(l, hash("z", k))
    then: false
  lax:
    if: A-lax1(p, k = k) and B-lax1(q, k = k) and Lsn(l, hash("z", k))
    then: false
