# A party's signing pair is fresh, and its public half travels under cover.
protocol: fresh-signing-pair-of-name
roles:
  Enrol: {self: a, vars: {a: name, ca: name, m: text}, fresh: [sk(a), vk(a), m], trace: [send: 'enc(vk(a), a, ltk(a,ca))', send: 'sign(m, sk(a))']}
  Ca: {self: ca, vars: {a: name, ca: name, m: text}, trace: [recv: 'enc(vk(a), a, ltk(a,ca))', recv: 'sign(m, sk(a))']}
goals:
  secret: {if: 'Enrol2(z,m=m,a=a,ca=ca) and Non(ltk(a,ca)) and Lsn(l,m)', then: 'false'}
