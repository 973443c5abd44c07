# A run that starts with k may still go on as Rekey, which makes a k of its own.
protocol: named-blocked
roles:
  Resume:
    self: a
    vars: { a: name, k: skey, s: text }
    knows: [k]
    fresh: [s]
    trace:
      - send: enc(s, pk(a))
      - send: enc(s, k)
  Rekey:
    self: a
    vars: { a: name, k: skey, s: text }
    fresh: [s, k]
    trace:
      - send: enc(s, pk(a))
      - send: k, enc(s, k)
goals:
  named:
    if: Resume1(n, a = a, k = k, s = s) and Non(inv(pk(a))) and Non(k) and Lsn(m, s)
    then: false
    expect: violated
  named-only:
    if: Resume1(n, a = a, k = k, s = s) and Non(inv(pk(a))) and Prec(n, m) and Non(k) and Lsn(m, s)
    then: false
    expect: violated
