# The variable of a fresh pair is its private half.
protocol: fresh-pair-turned-round
roles:
  Dev: {self: a, vars: {a: name, b: name, k: akey, s: text}, fresh: [k, inv(k), s], trace: [send: 'enc(inv(k), ltk(a,b))', send: 'sign(s, k)']}
  Srv: {self: b, vars: {a: name, b: name, v: akey, s: text}, trace: [recv: 'enc(v, ltk(a,b))', recv: 'sign(s, inv(v))']}
goals:
  s: {if: 'Dev2(n,a=a,b=b,s=s) and Non(ltk(a,b)) and Lsn(l,s)', then: 'false'}
