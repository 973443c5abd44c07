# Only the caveats have to compare the two products.
protocol: long-product-in-caveat
roles:
  Leak: { vars: { a: name, b: name }, trace: [send: 'ltk(a, b)'] }
  A: { vars: { k: skey, x0: rndx, x1: rndx, x2: rndx, x3: rndx, x4: rndx, x5: rndx, x6: rndx }, trace: [send: 'enc(g^(x0*x1*x2*x3*x4*x5*x6), k)'] }
  B: { vars: { k: skey, a: name, b: name, y0: rndx, y1: rndx, y2: rndx, y3: rndx, y4: rndx, y5: rndx, y6: rndx }, trace: [recv: 'enc("go", ltk(a, b))', recv: 'enc(g^(y0*y1*y2*y3*y4*y5*y6), k)'] }
goals: { never: 'B2(n, k = k, a = a, b = b) and Non(k) and Non(ltk(a, b)) implies false' }
