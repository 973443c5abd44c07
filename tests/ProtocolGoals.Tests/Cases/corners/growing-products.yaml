# Each further run in the search for an honest one makes the products longer.
protocol: growing-products
roles:
  A:
    vars: { n: nonce, p: rndx, e: expt, q: rndx }
    knows: ['q']
    trace: [recv: 'enc(n, hash(g^(p*e)))', send: 'enc(n, hash(g^(q*e)))']
  B:
    vars: { n: nonce, p: rndx, e: expt, q: rndx, m: nonce }
    trace: [recv: 'enc(n, hash(g^(p*e)))', send: 'enc(n, hash(g^(q*e)))', send: 'm', send: 'enc(n, hash(g^(p*e)))']
  C:
    vars: { n: nonce, p: rndx, e: expt, q: rndx }
    trace: [recv: 'enc(n, hash(g^(p*e)))', send: 'enc(n, hash(g^(q*e)))']
goals:
  runs:
    if: A2(x, n = n)
    then: false
