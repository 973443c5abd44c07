# The party that plays A can answer itself as B, with the two names or the two exponents swapped.
protocol: role-bltk-noself
roles:
  A:
    vars: { a: name, b: name, na: nonce }
    fresh: [na]
    trace: [ send: na, recv: "enc(na, bltk(a, b))" ]
  B:
    vars: { a: name, b: name, na: nonce }
    trace: [ recv: na, send: "enc(na, bltk(a, b))" ]
goals:
  g: { if: "A2(n, a = a, b = b, na = na) and Non(bltk(a, b))", then: "exists m. B2(m, a = a, b = b, na = na)" }
---
protocol: role-static-dh
roles:
  A:
    self: a
    vars: { a: name, sa: rndx, sb: rndx, na: nonce }
    knows: [sa, g^sb]
    fresh: [na]
    trace: [ send: na, recv: "mac(na, hash(g^(sa*sb)))" ]
  B:
    self: b
    vars: { b: name, sa: rndx, sb: rndx, na: nonce }
    knows: [sb, g^sa]
    trace: [ recv: na, send: "mac(na, hash(g^(sa*sb)))" ]
goals:
  g: { if: "A2(n, sa = sa, sb = sb, na = na) and Non(sa) and Non(sb)", then: "exists m. B2(m, sa = sa, sb = sb, na = na)" }
