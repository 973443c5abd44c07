# The first step of Auditor is that of a listener.
protocol: listener-is-run
roles:
  Owner:
    vars: { s: text }
    fresh: [s]
    trace:
      - send: s
  Auditor:
    vars: { s: text }
    trace:
      - recv: s
      - send: ("seen")
goals:
  audited:
    if: Owner1(n, s) and Lsn(m, s)
    then: exists r. Auditor1(r, s)
    expect: violated
