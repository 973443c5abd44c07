# The shared key that a branch is sent says nothing of its sibling's peer.
protocol: received-shared-key-in-branch
roles:
  B: {self: a, vars: {a: name, b: name, c: nonce}, fresh: [c], trace: [send: 'enc(c,ltk(a,a))', recv: 'ltk(b,b)', send: 'enc(c,ltk(b,b))']}
  C: {self: a, vars: {a: name, b: name, c: nonce}, fresh: [c], knows: [b], trace: [send: 'enc(c,ltk(a,a))', send: 'hash(c,b)']}
goals:
  g: {if: 'C1(n,a=a,c=c,b=b) and Non(ltk(b,b)) and Non(ltk(a,a)) and Lsn(m,c)', then: 'false'}
