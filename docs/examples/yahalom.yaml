# Source: M. Burrows, M. Abadi and R. Needham, "A Logic of Authentication", 1989. The proofs:
# L. Paulson, "Relations Between Secrets: Two Formal Analyses of the Yahalom Protocol", Journal
# of Computer Security 9(3), 2001.
#
# b's ticket has no nonce in it, and yet b knows that the key is recent: nb stays secret, and
# only a run of a that got this key from the server can encrypt nb with it. a, on the other
# hand, never learns whether b got the key.
#
# Left out: the loss of old session keys, and attacks that pass nonces off as a key.
protocol: yahalom
description: A key server, where a secret nonce shows that the key is recent
roles:
  Init:
    self: a
    vars: { a: name, b: name, s: name, na: nonce, nb: nonce, k: skey, ticket: mesg }
    fresh: [na]
    trace:
      - send: (a, na)
      - recv: (enc(b, k, na, nb, ltk(a, s)), ticket)
      - send: (ticket, enc(nb, k))
  Resp:
    self: b
    vars: { a: name, b: name, s: name, na: nonce, nb: nonce, k: skey }
    fresh: [nb]
    trace:
      - recv: (a, na)
      - send: (b, enc(a, na, nb, ltk(b, s)))
      - recv: (enc(a, k, ltk(b, s)), enc(nb, k))
  Serv:
    self: s
    vars: { a: name, b: name, s: name, na: nonce, nb: nonce, k: skey }
    fresh: [k]
    trace:
      - recv: (b, enc(a, na, nb, ltk(b, s)))
      - send: (enc(b, k, na, nb, ltk(a, s)), enc(a, k, ltk(b, s)))
goals:
  initiator-secrecy:
    if: Init3(n, a = a, b = b, s = s, k = k) and Lsn(m, k) and Non(ltk(a, s)) and Non(ltk(b, s))
    then: false
  responder-secrecy:
    if: Resp3(n, a, b, s, na, nb, k) and Lsn(m, k) and Non(ltk(a, s)) and Non(ltk(b, s))
    then: false
  responder-authentication:
    if: Resp3(n, a, b, s, na, nb, k) and Non(ltk(a, s)) and Non(ltk(b, s))
    then: exists m. Init3(m, a = a, b = b, s = s, na = na, nb = nb, k = k)
  # The server made the key after b sent its nonce.
  responder-key-is-recent:
    if: Resp3(n, a, b, s, na, nb, k) and Non(ltk(a, s)) and Non(ltk(b, s))
    then: >
      exists asked, made. Resp2(asked, nb = nb) and Col(asked, n) and Serv2(made, a, b, s, na, nb, k)
      and Preceq(asked, made)
  initiator-authentication:
    if: Init3(n, a = a, b = b, s = s, na = na, nb = nb) and Non(ltk(a, s)) and Non(ltk(b, s))
    then: exists m. Resp2(m, a, b, s, na, nb)
  initiator-key-confirmation:
    if: Init3(n, a = a, b = b, s = s, k = k) and Non(ltk(a, s)) and Non(ltk(b, s))
    then: exists m. Resp3(m, a = a, b = b, k = k)
    expect: violated
