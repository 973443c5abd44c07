# B's own variable is called k-given, and is not what its sibling knows as k.
protocol: own-variable-named-given
roles:
  A: {self: a, vars: {a: name, c: nonce, k: text}, knows: [k], trace: [recv: c, send: 'hash(c,k)']}
  B: {self: a, vars: {a: name, c: nonce, k: text, k-given: text}, trace: [recv: c, recv: 'k, k-given', send: 'sign(k-given, sk(a))']}
  V: {self: v, vars: {v: name, a: name, t: text}, trace: [recv: 'sign(t, sk(a))']}
goals:
  given-name: {if: 'V1(n,a=a,t=t) and Non(sk(a))', then: 'exists m. A1(m,a=a,k=t)'}
