# The signature does not cover m, which B takes as a message of any form.
protocol: mesg-payload-roles
roles:
  A:
    self: a
    vars: { a: name, b: name, nb: nonce, m: text }
    fresh: [m]
    trace:
      - recv: nb
      - send: enc(m, pk(b)), sign(nb, a, b, sk(a))
  B:
    self: b
    vars: { a: name, b: name, nb: nonce, m: mesg }
    fresh: [nb]
    trace:
      - send: nb
      - recv: enc(m, pk(b)), sign(nb, a, b, sk(a))
