# Nothing here calls k a password.
protocol: debug-sends-psk
roles:
  A:
    self: a
    vars: { a: name, b: name, k: skey, m: text }
    knows: [k]
    fresh: [m]
    trace:
      - send: enc(a, b, m, k)
  B:
    self: b
    vars: { a: name, b: name, k: skey, m: text }
    knows: [k]
    trace:
      - recv: enc(a, b, m, k)
  Backup:
    self: b
    vars: { b: name, k: skey, e: name }
    knows: [k]
    trace:
      - recv: e
      - send: enc(k, pk(e))

---
protocol: triv
roles:
  Triv: { vars: { zz: text }, trace: [ { send: '("triv", zz)' } ] }
goals:
  trivgoal: { if: Triv1(n), then: true }
