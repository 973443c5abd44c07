# Two roles call their owner by one name, and show it in different places.
protocol: same-self-other-place
roles:
  A:
    self: me
    vars: { me: name, p: name }
    trace:
      - send: (me, p)
  B:
    self: me
    vars: { me: name, p: name }
    trace:
      - send: (p, me)
goals:
  weak:
    if: A1(n, me = x, p = y)
    then: exists m. A1(m, me = x) and OwnRun(m)
  strong:
    if: B1(k, me = y, p = x) and A1(n, me = x, p = y) and n = k
    then: exists m. A1(m, me = x) and OwnRun(m)
