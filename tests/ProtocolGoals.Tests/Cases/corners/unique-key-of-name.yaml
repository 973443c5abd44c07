# A goal calls a party's public key unique.
protocol: unique-key-of-name
parties: {C: c, S: s}
fresh: {c: {m: text}, s: {n: nonce}}
messages:
  - s -> c: enc(n, pk(s), ltk(c,s))
  - c -> s: enc(m, pk(s))
goals:
  plain: {if: 'S2(y,s=s,c=c,m=m) and Non(inv(pk(s))) and Non(ltk(c,s))', then: 'exists w. C2(w,m=m)'}
  unq: {if: 'S2(y,s=s,c=c,m=m) and Non(inv(pk(s))) and Non(ltk(c,s)) and Unq(pk(s))', then: 'exists w. C2(w,m=m)'}
  ugen: {if: 'S2(y,s=s,c=c,m=m) and Non(inv(pk(s))) and Non(ltk(c,s)) and Ugen(pk(s))', then: 'exists w. C2(w,m=m)'}
