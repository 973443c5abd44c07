# Source: T. Woo and S. Lam's protocol Pi, as attacked in M. Abadi and R. Needham, "Prudent
# Engineering Practice for Cryptographic Protocols", IEEE Trans. Software Engineering 22(1), 1996.
#
# b cannot read a's answer, and asks a server to translate it. The server's reply does not say
# whose answer it was, and looks just like an answer of b's own. So b can accept a though a did
# nothing at all.
#
# Left out: attacks that pass a ciphertext off as a nonce.
protocol: woo-lam
description: One-way authentication through a server whose reply names nobody
roles:
  Init:
    self: a
    vars: { a: name, s: name, nb: nonce }
    trace:
      - send: a
      - recv: nb
      - send: enc(nb, ltk(a, s))
  Resp:
    self: b
    vars: { a: name, b: name, s: name, nb: nonce, answer: mesg }
    fresh: [nb]
    trace:
      - recv: a
      - send: nb
      - recv: answer
      - send: enc(a, answer, ltk(b, s))
      - recv: enc(nb, ltk(b, s))
  Serv:
    self: s
    vars: { a: name, b: name, s: name, nb: nonce }
    trace:
      - recv: enc(a, enc(nb, ltk(a, s)), ltk(b, s))
      - send: enc(nb, ltk(b, s))
goals:
  responder-aliveness:
    if: Resp5(n, a = a, b = b, s = s) and Non(ltk(a, s)) and Non(ltk(b, s))
    then: exists m. Init1(m, a = a)
    expect: violated
  responder-authentication:
    if: Resp5(n, a = a, b = b, s = s, nb = nb) and Non(ltk(a, s)) and Non(ltk(b, s))
    then: exists m. Init3(m, a, s, nb)
    expect: violated
  # All that b does learn: the server translated somebody's answer, or b answered itself.
  server-or-reflection:
    if: Resp5(n, a = a, b = b, s = s, nb = nb) and Non(ltk(a, s)) and Non(ltk(b, s))
    then: (exists m, c. Serv2(m, c, b, s, nb)) or (exists m. Init3(m, a = b, s = s, nb = nb))
