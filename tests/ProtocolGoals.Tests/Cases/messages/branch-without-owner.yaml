# Abort is meant as a branch of Init, but has no self.
protocol: noself
roles:
  Init:
    self: a
    vars: { a: name, b: name, s: text }
    fresh: [s]
    trace:
      - send: enc(s, pk(b))
      - send: sign(hash(s), sk(a))
  Abort:
    vars: { b: name, s: text }
    trace:
      - send: enc(s, pk(b))
      - send: s
goals:
  named:
    if: Init1(n, a = a, b = b, s = s) and Non(inv(pk(b))) and Lsn(m, s)
    then: false
  unnamed:
    if: Init1(n, b = b, s = s) and Non(inv(pk(b))) and Lsn(m, s)
    then: false
