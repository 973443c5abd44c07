# The goal listens for another key than the public half of that name.
protocol: listener-for-a-namesake
roles:
  Dev: {self: a, vars: {a: name, b: name, k: akey, s: skey}, fresh: [k, inv(k)], trace: [send: 'enc(k, a, ltk(a,b))', recv: 'enc(s, k)', send: 'enc("ok", s, ltk(a,b))']}
  Srv: {self: b, vars: {a: name, b: name, pub: akey, k: skey}, trace: [recv: 'enc("ok", k, ltk(a,b))']}
  Kdc: {self: b, vars: {a: name, b: name, pub: akey, k: skey}, fresh: [k], trace: [recv: 'enc(pub, a, ltk(a,b))', send: 'enc(k, pub)']}
goals:
  s: {if: 'Srv1(n,k=k,a=a,b=b) and Non(ltk(a,b)) and Lsn(l,k)', then: 'false'}
