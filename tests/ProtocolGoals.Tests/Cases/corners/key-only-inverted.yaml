# Nothing but inv(k) says what sort of key k is.
protocol: key-only-inverted
roles:
  Seal: {self: a, vars: {a: name, m: text, b: name}, fresh: [m], trace: [send: 'sign(enc(m, pk(b)), sk(a))']}
  Legacy: {self: a, vars: {a: name, m: text, k: skey}, fresh: [m], trace: [send: 'sign(enc(m, k), sk(a))']}
  Store: {self: s, vars: {a: name, s: name, blob: mesg}, trace: [recv: 'sign(blob, sk(a))']}
goals:
  inv: {if: 'Store1(n, a=a, blob=enc(m,k)) and Non(sk(a)) and Lsn(l, inv(k))', then: 'exists z. Seal1(z, m=m)'}
  declared: {if: 'forall k: skey. Store1(n, a=a, blob=enc(m,k)) and Non(sk(a)) and Lsn(l, inv(k))', then: 'exists z. Seal1(z, m=m)'}
