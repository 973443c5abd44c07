# The variables of a goal's hypothesis have values, even in a product.
protocol: component-of-given-factor
roles:
  R: {vars: {a: text, e: expt}, trace: [recv: '(a, g^e)']}
goals:
  holds: {if: 'forall x: rndx, y: rndx. R1(n, a, x*y)', then: 'Component(a, (a, g^x))'}
  fails: {if: 'forall x: rndx, y: rndx. R1(n, a, x*y)', then: 'Component(g^y, (a, g^x))'}
