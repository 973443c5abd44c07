# Each goal holds only because the adversary is taken to lack a public key.
protocol: in-goal
roles:
  A:
    vars: { a: name, n: nonce }
    fresh: [n]
    trace: [send: "sign(n, sk(a))"]
goals:
  non: A1(z, a = a, n = n) and Non(vk(a)) and Lsn(l, n) implies false
  pnon: A1(z, a = a, n = n) and Pnon(vk(a)) and Lsn(l, n) implies false
---
protocol: in-role
roles:
  A:
    vars: { a: name, n: nonce }
    fresh: [n]
    always-uncompromised: [vk(a)]
    trace: [send: "sign(n, sk(a))"]
goals:
  secret: A1(z, n = n) and Lsn(l, n) implies false
---
protocol: in-rule
roles:
  A:
    vars: { a: name, n: nonce }
    fresh: [n]
    trace: [send: "sign(n, sk(a))"]
rules:
  careful: A1(z, a = a) implies Non(vk(a))
goals:
  secret: A1(z, n = n) and Lsn(l, n) implies false
