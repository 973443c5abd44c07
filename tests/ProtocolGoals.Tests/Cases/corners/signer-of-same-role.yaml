# The signer is not compared with the peer, who plays the same role.
protocol: signer-of-same-role
roles:
  Node:
    self: a
    peers: {Node: b}
    vars: {a: name, b: name, subj: name, na: nonce, nb: nonce, m: text}
    fresh: [na, m]
    trace:
      - send: a, b, na
      - recv: b, a, nb
      - send: a, sign(a, b, nb, sk(a))
      - recv: subj, sign(subj, a, na, sk(subj))
      - send: enc(m, a, pk(subj))
standard: true
