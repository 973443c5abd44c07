# The name that both branches are sent is not the peer of the first.
protocol: received-name-elsewhere
roles:
  A: {self: a, peers: {S: b}, vars: {a: name, b: name, d: name, c: nonce}, fresh: [c], trace: [recv: d, send: 'enc(c,ltk(a,a))', send: 'hash(c,b)']}
  B: {self: a, vars: {a: name, b: name, c: nonce}, fresh: [c], trace: [recv: b, send: 'enc(c,ltk(a,a))', send: 'enc(c,pk(b))']}
  S: {self: s, vars: {s: name}, trace: [send: s]}
goals:
  unshown: {if: 'A2(n,a=a,b=b,c=c) and Non(ltk(a,a)) and Non(inv(pk(b))) and Lsn(m,c)', then: 'false'}
  unshown-auth: {if: 'A2(n,a=a,b=b,d=d,c=c) and Non(ltk(a,a)) and Lsn(m,c)', then: 'b = d'}
