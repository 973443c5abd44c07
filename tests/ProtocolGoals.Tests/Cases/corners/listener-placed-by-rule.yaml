# The rule makes the listener the first node of a run.
protocol: listener-placed-by-rule
roles:
  R:
    vars: { x: nonce, k: skey }
    trace:
      - recv: x
      - send: enc(x, k)
  V:
    vars: { x: nonce, k: skey }
    trace:
      - recv: enc(x, k)
rules:
  one-moment:
    if: Lsn(m, t) and R1(q, x = t)
    then: Preceq(m, q) and Preceq(q, m)
goals:
  weak:
    if: Lsn(m, t) and V1(p, x = t, k = k) and Non(k)
    then: false
  strong:
    if: Lsn(m, t) and V1(p, x = t, k = k) and Non(k) and R1(r, x = t)
    then: false
