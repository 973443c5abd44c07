# The initiator loads a key that was derived for it.
protocol: impersonation-by-loaded-digest
roles:
  Pair:
    self: b
    vars: { a: name, b: name, k: skey, l: locn, l2: locn, o: mesg, o2: mesg }
    fresh: [k]
    trace:
      - load: o at l
      - load: o2 at l2
      - store: a, b, hash(k, a) at l
      - store: b, k at l2
  Init:
    self: a
    vars: { a: name, b: name, r: mesg, l: locn, x: rndx, y: expt }
    fresh: [x]
    gen-st: ['(a, b, r)']
    trace:
      - load: a, b, r at l
      - send: sign(g^x, sk(a))
      - recv: g^y, mac(g^x, g^y, a, b, r)
  Resp:
    self: b
    vars: { a: name, b: name, k: skey, l2: locn, x: expt, y: rndx }
    fresh: [y]
    gen-st: ['(b, k)']
    trace:
      - load: b, k at l2
      - recv: sign(g^x, sk(a))
      - send: g^y, mac(g^x, g^y, a, b, hash(k, a))
standard: true
