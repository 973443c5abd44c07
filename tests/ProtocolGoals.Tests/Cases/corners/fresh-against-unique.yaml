# Only the branch that is named keeps its two values apart.
protocol: fresh-against-unique
roles:
  F:
    self: f
    vars: { f: name, n: nonce, m: nonce, k: skey }
    fresh: [n, m]
    trace:
      - send: (enc(n, k), m)
      - send: ("f")
  U:
    self: f
    vars: { f: name, n: nonce, m: nonce, k: skey }
    uniq-orig: [n, m]
    trace:
      - send: (enc(n, k), m)
      - send: ("u")
goals:
  named:
    if: F1(p, n = n, k = k) and Non(k) and Lsn(l, n)
    then: false
  other:
    if: U1(p, n = n, k = k) and Non(k) and Lsn(l, n)
    then: false
  same:
    if: U1(p, n = n, k = k)
    then: exists q. F1(q, n = n, k = k) and Col(p, q)
