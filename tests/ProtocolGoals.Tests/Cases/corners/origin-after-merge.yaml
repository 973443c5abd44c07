# The unique value has an origin only once two runs of the hypothesis are found to be one.
protocol: origin-after-merge
roles:
  A:
    vars: { n: nonce, u: nonce, v: nonce }
    fresh: [n]
    trace:
      - send: n
      - recv: (u, hash(v))
      - send: v
goals:
  weak:
    if: A2(p, n = n, v = v) and A3(q, n = n) and Unq(v)
    then: UnqAt(v, q)
  strong:
    if: A2(p, n = n, v = v, u = v) and A3(q, n = n) and Unq(v)
    then: UnqAt(v, q)
