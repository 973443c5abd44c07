# Naming a later node says that the run gets that far, however trivial the relation is. B may stop after it has signed.
protocol: in-conclusion
roles:
  A:
    vars: { b: name, na: nonce }
    fresh: [na]
    trace: [send: na, recv: "sign(na, sk(b))"]
  B:
    vars: { b: name, na: nonce }
    trace: [recv: na, send: "sign(na, sk(b))", recv: ("ack")]
goals:
  before:
    if: &signed A2(n, b = b, na = na) and Non(sk(b))
    then: exists m. B2(m, b = b, na = na) and Prec(m, m@3)
    expect: violated
  at-or-before: { if: *signed, then: "exists m. B2(m, b = b) and Preceq(m, m@3)", expect: violated }
  same-run: { if: *signed, then: "exists m. B2(m, b = b) and Col(m, m@3)", expect: violated }
  same-node: { if: *signed, then: "exists m. B2(m, b = b) and m@3 = m@3", expect: violated }
  named-twice: { if: *signed, then: "exists m, p. B2(m, b = b) and p = m@3", expect: violated }
  other-node: { if: *signed, then: "exists m. B2(m, b = b) and Fact(neq, m, m@3)", expect: violated }
  earlier: { if: *signed, then: "exists m. B2(m, b = b) and Prec(m@1, m)", expect: achieved }
  assumed: { if: "B2(m) and Prec(m, m@3)", then: "exists p. B3(p)", expect: achieved }
---
protocol: in-rule
roles:
  A:
    vars: { k: skey }
    fresh: [k]
    trace: [send: k, recv: ("commit")]
rules:
  commits: { if: "A1(n, k = k) and Prec(n, n@2)", then: "Fact(done, k)" }
goals:
  started: { if: "A1(n, k = k)", then: "Fact(done, k)", expect: violated }
  finished: { if: "A2(n, k = k)", then: "Fact(done, k)", expect: achieved }
