# The sender starts with the recipient's key, though its role does not list it.
protocol: rogue-key-unlisted
roles:
  A:
    self: a
    vars: { a: name, x: rndx, sb: rndx, m: text }
    fresh: [x, m]
    trace:
      - send: g^x, enc(m, hash(g^(x*sb)))
  B:
    self: b
    vars: { b: name, x: expt, sb: rndx, m: text }
    knows: [sb]
    trace:
      - recv: g^x, enc(m, hash(g^(x*sb)))
let: { k: hash(g^(x*sb)) }
goals:
  meant-for-me:
    if: A1(n, sb = meant, k = k) and B1(o, sb = sb, k = k) and Non(sb)
    then: meant = sb
