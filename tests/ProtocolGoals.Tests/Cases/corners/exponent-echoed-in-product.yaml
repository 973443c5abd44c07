# A only receives z, in a product, so z may be its own fresh x.
protocol: exponent-echoed-in-product
roles:
  A:
    vars: {x: rndx, y: expt, z: rndx, w: skey}
    fresh: [x, w]
    trace: [recv: 'g^y', send: 'enc(g^(y*x), w)', recv: 'enc(g^(y*z), w)']
  B:
    vars: {y: expt, m: mesg, z: rndx, w: skey}
    fresh: [z]
    trace: [recv: '(g^y, enc(m, w))', send: 'enc(g^(y*z), w)']
goals:
  rndx-peer-answered: {if: 'A3(n, w = w) and Non(w)', then: 'exists m. B2(m, w = w)'}
