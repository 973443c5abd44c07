# A model with no exponent calls a group's name g.
protocol: variable-called-g
roles:
  Admin: {self: a, vars: {a: name, u: name, g: name}, trace: [send: 'sign("add", u, g, sk(a))']}
  Log: {self: s, vars: {a: name, s: name, entry: mesg}, trace: [recv: 'sign(entry, sk(a))']}
goals:
  g: {if: 'Log1(n, a=a, entry=("add", u, g)) and Non(sk(a))', then: 'false'}
  grp: {if: 'Log1(n, a=a, entry=("add", u, grp)) and Non(sk(a))', then: 'false'}
