# The oracle assumes the key uncompromised, so the goal that reveals it has no run of the oracle.
protocol: leaknon
roles:
  Client:
    vars: { a: name, b: name, s: text }
    fresh: [s]
    trace:
      - send: enc(s, ltk(a, b))
  Oracle:
    vars: { a: name, b: name, s: text }
    always-uncompromised: ["ltk(a, b)"]
    trace:
      - recv: enc(s, ltk(a, b))
      - send: s
  Late:
    vars: { s: text }
    trace:
      - recv: s
goals:
  plain:
    if: Client1(n, a = a, b = b, s = s) and Late1(m, s = s) and Non(ltk(a, b))
    then: false
    expect: violated
  leak:
    if: Client1(n, a = a, b = b, s = s) and Late1(m, s = s) and RevealedAfter(ltk(a, b), m)
    then: false
