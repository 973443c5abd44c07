# The rule forbids every run, but only by a Component whose whole has no value.
protocol: component-in-open-rule
roles:
  R: {vars: {a: text}, trace: [recv: a]}
rules:
  never: {if: 'R1(n, a) and Component(a, (a, w))', then: 'false'}
goals:
  open-whole: {if: 'R1(n, a)', then: 'exists m. R1(m, a)'}
