# A hand-written role makes both halves of a fresh key pair.
protocol: fresh-pair-in-role
roles:
  A: {self: a, vars: {a: name, b: name, k: akey, m: nonce}, fresh: [k], trace: [send: 'sign(k, b, sk(a))', recv: 'sign(enc(m, k), a, sk(b))']}
  B: {self: b, vars: {a: name, b: name, k: akey, m: nonce}, fresh: [m], trace: [recv: 'sign(k, b, sk(a))', send: 'sign(enc(m, k), a, sk(b))']}
standard: true
