# A goal calls the public half of a static pair unique.
protocol: unique-static-akey
parties: {C: c, S: s}
vars: {k: akey}
knows: {s: [inv(k)]}
fresh: {c: {m: text}}
messages:
  - s -> c: enc(k, ltk(s,c))
  - c -> s: enc(m, k)
goals:
  plain: {if: 'S2(z,m=m,s=s,c=c,k=k) and Non(ltk(s,c)) and Non(inv(k))', then: 'exists y. C2(y,m=m)'}
  unq: {if: 'S2(z,m=m,s=s,c=c,k=k) and Non(ltk(s,c)) and Non(inv(k)) and Unq(k)', then: 'exists y. C2(y,m=m)'}
  ugen: {if: 'S2(z,m=m,s=s,c=c,k=k) and Non(ltk(s,c)) and Non(inv(k)) and Ugen(k)', then: 'exists y. C2(y,m=m)'}
