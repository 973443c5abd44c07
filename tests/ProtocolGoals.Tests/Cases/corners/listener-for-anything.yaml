# A listener has no argument, beside a fresh pair whose public half travels under cover.
protocol: listener-for-anything
roles:
  S: {self: s, vars: {s: name, c: name, k: akey, m: text}, fresh: [k, inv(k)], trace: [send: 'enc(k, ltk(s,c))', recv: 'enc(m, k)']}
goals:
  t: {if: 'S1(z,s=s,c=c) and Lsn(l, _)', then: 'true'}
