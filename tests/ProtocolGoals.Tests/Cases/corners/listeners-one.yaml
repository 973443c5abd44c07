# A rule that orders listeners holds if they are one.
protocol: listeners-one
roles:
  S:
    vars: { s: nonce }
    fresh: [s]
    trace:
      - send: s
rules:
  heard-once:
    if: Lsn(l, x) and Lsn(k, x)
    then: Preceq(l, k)
goals:
  weak:
    if: S1(n, s = s) and Lsn(l, s) and Lsn(k, s)
    then: false
  strong:
    if: S1(n, s = s) and Lsn(l, s) and Lsn(k, s) and l = k
    then: false
