# A decrypts with a key whose share it is never sent.
protocol: element-never-sent
roles:
  A:
    self: a
    peers: { B: b }
    vars: { a: name, b: name, x: rndx, y: expt }
    fresh: [x]
    trace:
      - send: a, b, g^x
      - recv: enc(sign(g^x, a, sk(b)), hash(g^(x*y)))
  B:
    self: b
    peers: { A: a }
    vars: { a: name, b: name, x: expt, y: rndx }
    fresh: [y]
    trace:
      - recv: a, b, g^x
      - send: enc(sign(g^x, a, sk(b)), hash(g^(x*y)))
goals:
  answered:
    if: A2(n, a = a, b = b) and Non(sk(b))
    then: exists m. B2(m, a = a, b = b)
