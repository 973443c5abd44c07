# A listener has one step, so a rule about every second node does not forbid it.
protocol: rule-kills-listener
roles:
  A:
    vars: { n: nonce }
    fresh: [n]
    trace:
      - send: n
rules:
  no-run-has-two-events: { if: "Prec(m@1, m@2)", then: "false" }
goals:
  secrecy:
    if: A1(a, n = n) and Lsn(l, n)
    then: false
    expect: violated
