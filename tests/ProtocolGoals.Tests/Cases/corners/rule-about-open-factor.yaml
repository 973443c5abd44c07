# The rule speaks of a factor that the product does not show.
protocol: rule-about-open-factor
roles:
  R: {vars: {a: text, e: expt}, trace: [recv: '(a, g^e)']}
rules:
  never: {if: 'forall x: expt, y: expt. R1(n, a, x*y)', then: 'x = 1'}
goals:
  open-rule: {if: 'R1(n, a = a)', then: 'false'}
