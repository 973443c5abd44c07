# A goal raises the group element that it calls g.
protocol: goal-raises-its-g
roles:
  Client:
    self: a
    vars: { a: name, b: name, g: base, x: rndx }
    fresh: [x]
    trace:
      - recv: sign(g, sk(b))
      - send: g^x
  Server:
    self: b
    vars: { b: name, z: rndx }
    fresh: [z]
    trace:
      - send: sign(g^z, sk(b))
goals:
  secrecy:
    if: Client2(n, b = b, g = g, x = x) and Lsn(m, g^x) and Non(sk(b))
    then: false
