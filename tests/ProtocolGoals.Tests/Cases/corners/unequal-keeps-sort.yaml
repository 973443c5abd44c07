# A key that differs from a long-term key need not be an atom.
protocol: unequal-keeps-sort
roles:
  Client: {self: a, vars: {a: name, s: name, m: text}, fresh: [m], trace: [send: 'sign(enc(m, ltk(a,s)), s, sk(a))']}
  Legacy: {self: a, vars: {a: name, s: name, m: text, pin: text}, fresh: [m], trace: [send: 'sign(enc(m, hash(pin)), s, sk(a))']}
  Store: {self: s, vars: {a: name, s: name, blob: mesg}, trace: [recv: 'sign(blob, s, sk(a))']}
goals:
  unequal: {if: 'Store1(n, a=a, s=s, blob=enc(m,k)) and Non(sk(a)) and k != ltk(a,s)', then: 'false', expect: violated}
  fact: {if: 'Store1(n, a=a, s=s, blob=enc(m,k)) and Non(sk(a)) and Fact(neq, k, ltk(a,s))', then: 'false', expect: violated}
  declared: {if: 'forall k: mesg. Store1(n, a=a, s=s, blob=enc(m,k)) and Non(sk(a)) and k != ltk(a,s)', then: 'false', expect: violated}
