# The shape must keep the owner that the hypothesis gives, though the branch that the run takes does not show it.
protocol: separated-owner
roles:
  A:
    self: a
    vars: { s: name, n: nonce, b: name, k: skey, a: name }
    knows: [b]
    fresh: [n]
    always-uncompromised: ['inv(pk(b))']
    trace: [send: '(s, hash(n))', send: 'sign(n, b, sk(s))', send: 'enc(k, pk(b))']
  B:
    self: a
    vars: { a: name, n: nonce, b: name }
    knows: [b]
    fresh: [n]
    trace: [send: '(a, hash(n))']
  C:
    self: a
    vars: { s: name, n: nonce, b: name, k: skey, a: name }
    peers: { C: b }
    fresh: [n, k]
    trace: [send: '(s, hash(n))', send: 'sign(n, b, sk(s))', send: 'enc(k, pk(s))']
rules:
  rule0: { if: 'C3(node1, n = m, k = k, a = a)', then: '(exists node3. C3(node3, n = m, b = a, k = k, a = a)) or (exists node5. A3(node5, s = a, b = a, a = a))' }
goals:
  weak: { if: 'B1(node10, a = s, n = n, b = b) and Pnon(inv(pk(b))) and Lsn(node11, hash(b, n)) and Prec(node10@1, node11)', then: 'false' }
