# A decrypts with a key before it is sent the share that makes it.
protocol: element-key-used-early
roles:
  A:
    self: a
    peers: { B: b }
    vars: { a: name, b: name, x: rndx, y: expt }
    fresh: [x]
    trace:
      - send: a, b, g^x
      - recv: enc(sign(g^x, a, sk(b)), hash(g^(x*y)))
      - send: ("more")
      - recv: g^y
  B:
    self: b
    peers: { A: a }
    vars: { a: name, b: name, x: expt, y: rndx }
    fresh: [y]
    trace:
      - recv: a, b, g^x
      - send: enc(sign(g^x, a, sk(b)), hash(g^(x*y)))
      - recv: ("more")
      - send: g^y
goals:
  answered:
    if: A2(n, a = a, b = b) and Non(sk(b))
    then: exists m. B2(m, a = a, b = b)
