# Full receives a fresh k, which is not the k that its sibling Resume knows.
protocol: knows-branch
roles:
  Full:
    self: c
    vars: { c: name, s: name, k: skey, m: text }
    trace:
      - send: c, s
      - recv: enc(k, ltk(c, s))
      - send: k
  Resume:
    self: c
    vars: { c: name, s: name, k: skey, m: text }
    knows: [k]
    trace:
      - send: c, s
      - send: enc(m, k)
  Server:
    self: s
    vars: { c: name, s: name, k: skey }
    fresh: [k]
    trace:
      - recv: c, s
      - send: enc(k, ltk(c, s))
goals:
  secret:
    if: Server2(n, c = c, s = s, k = k) and Non(ltk(c, s)) and Lsn(m, k)
    then: false
    expect: violated
