# A hand-written role declares only the public half of its key pair fresh.
protocol: half-of-pair-is-fresh
roles:
  A: {self: a, vars: {a: name, b: name, k: akey, m: nonce}, fresh: [k], trace: [send: 'sign(k, b, sk(a))', recv: 'sign(enc(m, k), a, sk(b))']}
  B: {self: b, vars: {a: name, b: name, k: akey, m: nonce}, fresh: [m], trace: [recv: 'sign(k, b, sk(a))', send: 'sign(enc(m, k), a, sk(b))']}
standard: true
