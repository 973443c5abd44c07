# A hint binds the recipient's key, but the recipient passes over it.
protocol: rogue-key-after-hint
let: { k: hash(g^(x*sb)) }
roles:
  A:
    self: a
    vars: { a: name, x: rndx, sb: rndx, m: text }
    knows: [g^sb]
    fresh: [x, m]
    trace:
      - send: g^x, hash("hint", g^sb, g^(x*sb)), enc(m, k)
  B:
    self: b
    vars: { b: name, x: expt, sb: rndx, m: text, hint: mesg }
    knows: [sb]
    trace:
      - recv: g^x, hint, enc(m, k)
goals:
  meant-for-me:
    if: A1(n, sb = meant, k = k) and B1(o, sb = sb, k = k) and Non(sb)
    then: meant = sb
