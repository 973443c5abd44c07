# The public key that a branch is sent is not that of its sibling's peer.
protocol: received-key-is-not-pinned
roles:
  Pinned: {self: a, peers: {S: b}, vars: {a: name, b: name, c: nonce}, fresh: [c], trace: [send: 'enc(c,ltk(a,a))', send: 'enc(c,pk(b))']}
  Fallback: {self: a, vars: {a: name, b: name, c: nonce}, fresh: [c], trace: [send: 'enc(c,ltk(a,a))', recv: 'pk(b)', send: 'enc(c,pk(b))']}
  S: {self: s, vars: {s: name}, trace: [recv: s]}
goals:
  secret: {if: 'Pinned1(n,a=a,b=b,c=c) and Non(ltk(a,a)) and Non(inv(pk(b))) and Lsn(m,c)', then: 'false', expect: violated}
