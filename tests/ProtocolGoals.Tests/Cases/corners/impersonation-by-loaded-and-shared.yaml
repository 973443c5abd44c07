# The key is made of a loaded one and a shared one.
protocol: impersonation-by-loaded-and-shared
roles:
  Pair:
    self: a
    vars: { a: name, b: name, k: skey, l0: locn, o0: mesg, l1: locn, o1: mesg }
    fresh: [k]
    trace:
      - load: o0 at l0
      - load: o1 at l1
      - store: a, b, k at l0
      - store: a, b, k at l1
  Init:
    self: a
    vars: { a: name, b: name, k: skey, x: rndx, y: expt, l0: locn }
    fresh: [x]
    gen-st: ['(a, b, k)']
    trace:
      - load: a, b, k at l0
      - send: sign(g^x, sk(a))
      - recv: g^y, mac(g^x, g^y, a, b, hash(k, ltk(a, b)))
  Resp:
    self: b
    vars: { a: name, b: name, k: skey, x: expt, y: rndx, l1: locn }
    fresh: [y]
    gen-st: ['(a, b, k)']
    trace:
      - load: a, b, k at l1
      - recv: sign(g^x, sk(a))
      - send: g^y, mac(g^x, g^y, a, b, hash(k, ltk(a, b)))
standard: true
