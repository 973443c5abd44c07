# The responder is known only by a key that the initiator loads too.
protocol: impersonation-by-loaded-key
roles:
  Pair:
    self: a
    vars: { a: name, b: name, k: skey, l: locn, l2: locn, o: mesg, o2: mesg }
    fresh: [k]
    trace:
      - load: o at l
      - load: o2 at l2
      - store: a, b, k at l
      - store: a, b, k at l2
  Init:
    self: a
    vars: { a: name, b: name, k: skey, l: locn, x: rndx, y: expt }
    fresh: [x]
    gen-st: ['(a, b, k)']
    trace:
      - load: a, b, k at l
      - send: sign(g^x, sk(a))
      - recv: g^y, mac(g^x, g^y, a, b, k)
  Resp:
    self: b
    vars: { a: name, b: name, k: skey, l2: locn, x: expt, y: rndx }
    fresh: [y]
    gen-st: ['(a, b, k)']
    trace:
      - load: a, b, k at l2
      - recv: sign(g^x, sk(a))
      - send: g^y, mac(g^x, g^y, a, b, k)
standard: true
