# The subject is not compared with the peer, who also plays a second role.
protocol: hostname-with-request
roles:
  Client:
    self: c
    peers: {Server: s}
    vars: {c: name, s: name, subj: name, ca: name, m: text}
    fresh: [m]
    knows: [vk(ca)]
    trace:
      - send: c, s
      - recv: sign("cert", subj, pk(subj), sk(ca))
      - send: enc(m, c, pk(subj))
  Server:
    self: s
    vars: {c: name, s: name, ca: name, m: text}
    trace:
      - recv: sign("cert", s, pk(s), sk(ca))
      - recv: c, s
      - send: sign("cert", s, pk(s), sk(ca))
      - recv: enc(m, c, pk(s))
  Request:
    self: s
    vars: {s: name, ca: name}
    trace:
      - send: sign("csr", s, pk(s), ca, sk(s))
  CA:
    self: ca
    vars: {s: name, ca: name}
    trace:
      - recv: sign("csr", s, pk(s), ca, sk(s))
      - send: sign("cert", s, pk(s), sk(ca))
standard: true
