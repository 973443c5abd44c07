# The unchecked subject of a certificate is only under a hash.
protocol: subject-only-hashed
roles:
  Server:
    self: s
    vars: { s: name, ca: name, nc: nonce, pms: skey }
    knows: ['sign(hash(s, pk(s)), sk(ca))']
    trace: [ {recv: 's, nc'}, {send: 'sign(hash(s, pk(s)), sk(ca))'}, {recv: 'enc(pms, pk(s))'}, {send: 'mac("fin", nc, pms)'} ]
  Client:
    self: c
    peers: {Server: s}
    vars: { c: name, s: name, cn: name, ca: name, nc: nonce, pms: skey }
    knows: [vk(ca)]
    fresh: [nc, pms]
    trace: [ {send: 's, nc'}, {recv: 'sign(hash(cn, pk(cn)), sk(ca))'}, {send: 'enc(pms, pk(cn))'}, {recv: 'mac("fin", nc, pms)'} ]
standard: true
goals:
  meant: { if: "Client4(n, s = s, ca = ca, pms = pms) and Lsn(l, pms) and Non(inv(pk(s))) and Non(sk(ca))", then: "false" }
