# A client with no name does not compare the signer with its peer.
protocol: anonymous-client-any-signer
roles:
  Client:
    peers: {Server: s}
    vars: {s: name, subj: name, n: nonce, m: text}
    fresh: [n, m]
    trace:
      - send: s, n
      - recv: subj, sign(subj, n, sk(subj))
      - send: enc(m, pk(subj))
  Server:
    self: s
    vars: {s: name, n: nonce, m: text}
    trace:
      - recv: s, n
      - send: s, sign(s, n, sk(s))
      - recv: enc(m, pk(s))
standard: true
