# The rule is met by a run that sends to another name than the one that it was given.
protocol: merge-by-rule
roles:
  Relay:
    self: a
    vars: { a: name, b: name, c: name, s: text }
    knows: [b]
    trace:
      - send: (a, hash(s))
      - send: enc(s, pk(c))
  Direct:
    self: a
    vars: { a: name, b: name, s: text }
    knows: [b]
    trace:
      - send: (a, hash(s))
      - send: enc(s, pk(b))
rules:
  goes-on:
    if: Relay1(p)
    then: exists q. Direct2(q) and Col(p, q)
goals:
  weak:
    if: Relay1(p, b = b, s = s) and Non(inv(pk(b))) and Ugen(s) and Lsn(l, s)
    then: false
  strong:
    if: Relay1(p, b = b, s = s) and Non(inv(pk(b))) and Ugen(s) and Lsn(l, s) and Relay2(q, s = s)
    then: false
