# A client does not compare a certificate's subject with its peer.
protocol: hostname-unchecked
roles:
  Server:
    self: s
    vars: { s: name, ca: name, m: text }
    knows: ['sign(s, pk(s), sk(ca))']
    trace: [ {recv: s}, {send: 'sign(s, pk(s), sk(ca))'}, {recv: 'enc(m, pk(s))'}, {send: 'hash(s, m)'} ]
  Client:
    self: c
    peers: {Server: s}
    vars: { c: name, s: name, cn: name, ca: name, m: text }
    knows: [vk(ca)]
    fresh: [m]
    trace: [ {send: s}, {recv: 'sign(cn, pk(cn), sk(ca))'}, {send: 'enc(m, pk(cn))'}, {recv: 'hash(s, m)'} ]
standard: true
