# The key is made of two that the initiator loads apart.
protocol: impersonation-by-two-records
roles:
  Pair:
    self: a
    vars: { a: name, b: name, k: skey, j: skey, l0: locn, o0: mesg, l1: locn, o1: mesg, l2: locn, o2: mesg, l3: locn, o3: mesg }
    fresh: [k, j]
    trace:
      - load: o0 at l0
      - load: o1 at l1
      - load: o2 at l2
      - load: o3 at l3
      - store: a, b, k, "1" at l0
      - store: a, b, j, "2" at l1
      - store: a, b, k, "1" at l2
      - store: a, b, j, "2" at l3
  Init:
    self: a
    vars: { a: name, b: name, k: skey, j: skey, x: rndx, y: expt, l0: locn, l1: locn }
    fresh: [x]
    gen-st: ['(a, b, k, "1")', '(a, b, j, "2")']
    trace:
      - load: a, b, k, "1" at l0
      - load: a, b, j, "2" at l1
      - send: sign(g^x, sk(a))
      - recv: g^y, mac(g^x, g^y, a, b, hash(k, j))
  Resp:
    self: b
    vars: { a: name, b: name, k: skey, j: skey, x: expt, y: rndx, l2: locn, l3: locn }
    fresh: [y]
    gen-st: ['(a, b, k, "1")', '(a, b, j, "2")']
    trace:
      - load: a, b, k, "1" at l2
      - load: a, b, j, "2" at l3
      - recv: sign(g^x, sk(a))
      - send: g^y, mac(g^x, g^y, a, b, hash(k, j))
standard: true
