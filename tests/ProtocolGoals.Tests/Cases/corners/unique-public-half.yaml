# A role calls a public half unique, and sends it under cover.
protocol: unique-public-half
roles:
  S: {self: s, vars: {s: name, c: name, k: akey, m: text}, uniq-orig: [k], trace: [send: 'enc(k, ltk(s,c))', recv: 'enc(m, k)']}
  C: {self: c, vars: {c: name, s: name, pub: akey, m: text}, fresh: [m], trace: [recv: 'enc(pub, ltk(s,c))', send: 'enc(m, pub)']}
goals:
  from-client: {if: 'S2(z,m=m,s=s,c=c) and Non(ltk(s,c))', then: 'exists y. C2(y,m=m)'}
