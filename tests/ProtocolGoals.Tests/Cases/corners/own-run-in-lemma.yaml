# A lemma cuts the run short, before the event that has a value which OwnRun fixed.
protocol: own-run-in-lemma
roles:
  A:
    self: a
    peers: { B: b }
    vars: { a: name, b: name, x: rndx, y: expt, nb: nonce, s: text }
    fresh: [x, s]
    trace:
      - send: enc("1", a, g^x, bltk(a, b))
      - recv: enc("2", b, g^x, g^y, nb, bltk(a, b))
      - send: enc(s, hash(hash(g^(x*y), nb), "key"))
  B:
    self: b
    peers: { A: a }
    vars: { a: name, b: name, x: expt, y: rndx, nb: nonce, s: text }
    fresh: [y, nb]
    trace:
      - recv: enc("1", a, g^x, bltk(a, b))
      - send: enc("2", b, g^x, g^y, nb, bltk(a, b))
      - recv: enc(s, hash(hash(g^(x*y), nb), "key"))
goals:
  plain:
    if: A3(p, a = a, b = b, nb = nb, s = s) and Non(bltk(a, b)) and Lsn(l, s)
    then: false
  own:
    if: A3(p, a = a, b = b, nb = nb, s = s) and OwnRun(p) and Non(bltk(a, b)) and Lsn(l, s)
    then: false
