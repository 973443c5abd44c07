# Nothing gives v a value, so nothing says whether the rule applies.
protocol: component-of-nothing
roles:
  R: {vars: {a: text, b: text}, trace: [recv: '(a, b)']}
rules:
  r: {if: 'R1(n, a, b) and Component(w, v) and Component(hash(w), hash(a, b))', then: 'a = b'}
goals:
  by-rule: {if: 'R1(n, a, b)', then: 'a = b'}
