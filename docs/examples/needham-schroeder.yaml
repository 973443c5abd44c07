# Source: R. Needham and M. Schroeder, "Using Encryption for Authentication in Large Networks of
# Computers", CACM 21(12), 1978. The attack: G. Lowe, "Breaking and Fixing the Needham-Schroeder
# Public-Key Protocol using FDR", TACAS 1996.
#
# The second message does not say who sent it. If a starts a run with a dishonest party, that
# party can relay it to b, have a decrypt b's nonce, and finish with b in a's name.
#
# Left out: the key server. Everyone knows the right public key for each name.
protocol: needham-schroeder
description: Public-key authentication, with Lowe's man in the middle
roles:
  Init:
    self: a
    vars: { a: name, b: name, na: nonce, nb: nonce }
    fresh: [na]
    trace:
      - send: enc(na, a, pk(b))
      - recv: enc(na, nb, pk(a))
      - send: enc(nb, pk(b))
  Resp:
    self: b
    vars: { a: name, b: name, na: nonce, nb: nonce }
    fresh: [nb]
    trace:
      - recv: enc(na, a, pk(b))
      - send: enc(na, nb, pk(a))
      - recv: enc(nb, pk(b))
goals:
  initiator-authentication:
    if: Init3(n, a, b, na, nb) and Non(inv(pk(a))) and Non(inv(pk(b)))
    then: exists m. Resp2(m, a, b, na, nb)
  initiator-secrecy:
    if: Init3(n, a, b, na, nb) and Lsn(m, na) and Non(inv(pk(a))) and Non(inv(pk(b)))
    then: false
  # b answered after a asked, and before a heard the answer.
  initiator-ordering:
    if: Init2(n, a, b, na, nb) and Non(inv(pk(a))) and Non(inv(pk(b)))
    then: >
      exists ask, answer. Init1(ask, a, b, na) and Col(ask, n) and Resp2(answer, a, b, na, nb)
      and Preceq(ask, answer) and Preceq(answer, n)
  # a did take part, with somebody.
  responder-weak-authentication:
    if: Resp3(n, a, b, na, nb) and Non(inv(pk(a))) and Non(inv(pk(b)))
    then: exists m, c. Init3(m, a, c, na, nb)
  responder-authentication:
    if: Resp3(n, a, b, na, nb) and Non(inv(pk(a))) and Non(inv(pk(b)))
    then: exists m. Init3(m, a, b, na, nb)
    expect: violated
  # Two runs of b with the same values are one run, and a ran to match it.
  responder-injective-agreement:
    if: Resp3(n, a, b, na, nb) and Resp3(n2, a, b, na, nb) and Non(inv(pk(a))) and Non(inv(pk(b)))
    then: exists m. Init3(m, a, b, na, nb) and Col(n, n2)
    expect: violated
  responder-secrecy:
    if: Resp3(n, a, b, na, nb) and Lsn(m, nb) and Non(inv(pk(a))) and Non(inv(pk(b)))
    then: false
    expect: violated
