# One sibling is sent its peer's name before they part, and another is not.
protocol: received-name-of-one-sibling
roles:
  D: {self: a, peers: {S: b}, vars: {a: name, b: name, d: name, c: nonce}, fresh: [c], trace: [send: 'enc(c,ltk(a,a))', recv: d, send: 'hash(c,b)']}
  A: {self: a, peers: {S: b}, vars: {a: name, b: name, c: nonce}, fresh: [c], trace: [send: 'enc(c,ltk(a,a))', send: 'hash(c,b)']}
  B: {self: a, vars: {a: name, b: name, c: nonce}, fresh: [c], trace: [send: 'enc(c,ltk(a,a))', recv: b, send: 'enc(c,pk(b))']}
  S: {self: s, vars: {s: name}, trace: [recv: s]}
goals:
  d-first: {if: 'A1(n,a=a,b=b,c=c) and Non(ltk(a,a)) and Non(inv(pk(b))) and Lsn(m,c)', then: 'false'}
