# The exponent may cancel out of the first message, and be new in the second.
protocol: exponent-cancels-at-origin
roles:
  A:
    vars: {a: name, s: rndx, t: rndx}
    trace:
      - send: sign("one", g^(s/t), sk(a))
      - send: sign("two", g^s, sk(a))
  B:
    vars: {a: name, z: rndx}
    trace:
      - recv: sign("two", g^z, sk(a))
goals:
  weak: {if: "B1(n, z = z, a = a) and Non(sk(a)) and Ugen(z)", then: "exists m. A1(m, a = a) and UgenAt(z, m)"}
  strong: {if: "B1(n, z = z, a = a) and Non(sk(a)) and Ugen(z) and A2(r, a = a, s = z, t = z)", then: "exists m. A1(m, a = a) and UgenAt(z, m)"}
