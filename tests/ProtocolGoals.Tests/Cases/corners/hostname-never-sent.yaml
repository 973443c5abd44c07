# A client neither sends its peer's name nor compares a certificate's with it.
protocol: hostname-never-sent
roles:
  Server:
    self: s
    vars: { s: name, ca: name, nc: nonce, ns: nonce, pms: skey }
    knows: ['sign(s, pk(s), sk(ca))']
    fresh: [ns]
    trace: [ {recv: nc}, {send: 'ns, sign(s, pk(s), sk(ca))'}, {recv: 'enc(pms, pk(s))'}, {send: 'mac("fin", nc, ns, pms)'} ]
  Client:
    self: c
    peers: {Server: s}
    vars: { c: name, s: name, cn: name, ca: name, nc: nonce, ns: nonce, pms: skey }
    knows: [vk(ca)]
    fresh: [nc, pms]
    trace: [ {send: nc}, {recv: 'ns, sign(cn, pk(cn), sk(ca))'}, {send: 'enc(pms, pk(cn))'}, {recv: 'mac("fin", nc, ns, pms)'} ]
goals:
  meant: { if: 'Client4(n, s = s, ca = ca, pms = pms) and Lsn(l, pms) and Non(inv(pk(s))) and Non(sk(ca))', then: false }
standard: true
