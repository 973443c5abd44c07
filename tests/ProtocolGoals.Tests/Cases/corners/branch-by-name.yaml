# Only its name says that the b of one branch is the b that the other starts with.
protocol: branch-by-name
roles:
  Pinned: {self: a, vars: {a: name, b: name, c: nonce}, knows: [b], fresh: [c], trace: [send: 'enc(c, ltk(a, a))', send: 'enc("pinned", c, pk(b))']}
  Other: {self: a, vars: {a: name, b: name, c: nonce}, fresh: [c], trace: [send: 'enc(c, ltk(a, a))', send: 'enc("other", c, pk(b))']}
goals:
  secret: {if: 'Pinned1(n, a = a, b = b, c = c) and Non(ltk(a, a)) and Non(inv(pk(b))) and Lsn(m, c)', then: 'false'}
  early: {if: 'Other1(n, a = a, b = b, c = c) and Non(ltk(a, a)) and Non(inv(pk(b))) and Lsn(m, c)', then: 'false'}
  late: {if: 'Other2(n, a = a, b = b, c = c) and Non(ltk(a, a)) and Non(inv(pk(b))) and Lsn(m, c)', then: 'false'}
