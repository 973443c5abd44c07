# A party's second role signs with a key that its first makes.
protocol: signing-oracle-of-fresh-pair
roles:
  Pay: {self: a, vars: {a: name, b: name, k: akey, t: text}, fresh: [k, inv(k)], trace: [send: 'k, mac("register", k, ltk(a,b))', recv: t, send: 'sign("pay", t, inv(k))']}
  Login: {self: a, vars: {a: name, k: akey, c: mesg}, trace: [recv: c, send: 'sign(c, inv(k))']}
  Bank: {self: b, vars: {a: name, b: name, k: akey, t: text}, fresh: [t], trace: [recv: 'k, mac("register", k, ltk(a,b))', send: t, recv: 'sign("pay", t, inv(k))']}
goals:
  paid: {if: 'Bank3(n,a=a,b=b,k=k,t=t) and Non(ltk(a,b)) and Non(inv(k))', then: 'exists m. Pay3(m,a=a,t=t)'}
