# The rule does not fire if the listener is the run's own first node.
protocol: listener-repeats-in-rule
roles:
  R:
    vars: { t: text, k: skey }
    trace:
      - recv: t
      - send: enc(t, k)
  S:
    vars: { t: text, k: skey }
    trace:
      - recv: enc(t, k)
rules:
  no-relay:
    if: Lsn(m, t) and R1(r, t) and CommPair(m@2, r)
    then: false
goals:
  weak:
    if: S1(s, t, k) and Non(k) and Lsn(m, t)
    then: false
  strong:
    if: S1(s, t, k) and Non(k) and Lsn(m, t) and R1(r, t) and m = r
    then: false
