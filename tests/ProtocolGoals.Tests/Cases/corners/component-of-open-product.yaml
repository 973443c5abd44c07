# A product does not give its factors their values.
protocol: component-of-open-product
roles:
  R: {vars: {a: text, e: expt}, trace: [recv: '(a, g^e)']}
goals:
  in-goal: {if: 'R1(n, a, e)', then: 'exists x: expt, y: expt. g^(x*y) = g^e and Component(a, (a, g^x))'}
