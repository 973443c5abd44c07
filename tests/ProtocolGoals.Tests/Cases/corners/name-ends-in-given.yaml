# A role that is given both k and k-given has two keys.
protocol: name-ends-in-given
roles:
  A:
    self: a
    vars: { a: name, b: name, k: skey, k-given: skey, s: text }
    knows: [k, k-given]
    fresh: [s]
    trace:
      - send: (a, hash(s, bltk(a, b)))
      - send: enc(s, k-given)
      - send: hash(k)
goals:
  weak:
    if: A1(n, s = s, k = k) and Non(k) and Lsn(m, s)
    then: false
  strong:
    if: A2(n, s = s, k = k) and Non(k) and Lsn(m, s)
    then: false
  merged:
    if: A1(n, k = k, k-given = j) and A1(m) and n = m
    then: k = j
  stronger:
    if: A3(n, s = s, k = k) and Non(k) and Lsn(m, s)
    then: false
