# The escrow has a variable for the key that it gives away.
protocol: escrow-sends-certified-key
roles:
  A:
    self: a
    vars: {a: name, b: name, s: text}
    fresh: [s]
    trace:
      - send: enc(s, pk(b))
  Escrow:
    vars: {p: akey, c: name, ca: name}
    trace:
      - recv: sign(c, p, sk(ca))
      - send: inv(p)
  CA:
    vars: {c: name, ca: name}
    trace:
      - send: sign(c, pk(c), sk(ca))
goals:
  non: {if: 'A1(n, s = s, b = b) and Non(inv(pk(b))) and Lsn(m, s)', then: 'false'}
  pnon: {if: 'A1(n, s = s, b = b) and Pnon(inv(pk(b))) and Lsn(m, s)', then: 'false'}
