# The oracle states that the key is uncompromised, so the goal that reveals it has no run of the oracle.
protocol: leakassume
roles:
  Client:
    vars: { a: name, b: name, s: text }
    fresh: [s]
    trace:
      - send: enc(s, ltk(a, b))
  Oracle:
    vars: { a: name, b: name, s: text }
    assume: ["Non(ltk(a, b))"]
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
---
protocol: leak-later-key
roles:
  Client:
    vars: { s: text, k: skey }
    fresh: [s]
    trace:
      - send: enc(s, k)
  Dev:
    vars: { k: skey, s: text }
    trace:
      - recv: enc(s, k)
        guarantee: Fact(hw, k)
      - send: s
  Late:
    vars: { s: text }
    trace:
      - recv: s
rules:
  hw: { if: "forall k: skey. Fact(hw, k)", then: "Non(k)" }
goals:
  plain: { if: "Client1(n, s = s, k = k) and Late1(m, s = s) and Non(k)", then: "false" }
  leak: { if: "Client1(n, s = s, k = k) and Late1(m, s = s) and RevealedAfter(k, m)", then: "false" }
