# The holder of sa can answer itself as B, so the holder of sb need not run.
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
expect:
  A.aliveness.B: violated
  A.weak-agreement.B: violated
  A.agreement.B: violated
  A.injective-agreement.B: violated
  A.ordering.B: violated
