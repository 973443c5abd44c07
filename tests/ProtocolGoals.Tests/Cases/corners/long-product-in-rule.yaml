# A rule equates two products that are too long to compare.
protocol: long-product-in-rule
roles:
  B: { vars: { k: skey, x0: rndx, x1: rndx, x2: rndx, x3: rndx, x4: rndx, x5: rndx, x6: rndx, y0: rndx, y1: rndx, y2: rndx, y3: rndx, y4: rndx, y5: rndx, y6: rndx }, trace: [send: 'g^x0, g^x1, g^x2, g^x3, g^x4, g^x5, g^x6, g^y0, g^y1, g^y2, g^y3, g^y4, g^y5, g^y6'] }
rules: { r: "B1(n, x0 = x0, x1 = x1, x2 = x2, x3 = x3, x4 = x4, x5 = x5, x6 = x6, y0 = y0, y1 = y1, y2 = y2, y3 = y3, y4 = y4, y5 = y5, y6 = y6) implies g^(x0*x1*x2*x3*x4*x5*x6) = g^(y0*y1*y2*y3*y4*y5*y6)" }
goals: { never: "B1(n) implies false" }
