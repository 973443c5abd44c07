# Source: D. Otway and O. Rees, "Efficient and Timely Mutual Authentication", Operating Systems
# Review 21(1), 1987. The flaw: F. J. Thayer, J. Herzog and J. Guttman, "Strand Spaces: Proving
# Security Protocols Correct", Journal of Computer Security 7, 1999.
#
# A server gives a and b a secret key. It answers the same request as often as it is asked, with
# a new key each time, and nobody confirms the key. So a and b can finish with different keys.
# b forwards two ciphertexts that it cannot read: they are variables of sort mesg.
#
# Left out: the attack in which a takes (i, a, b) for the key, since values keep their sorts.
protocol: otway-rees
description: A key server whose clients can end with different keys
roles:
  Init:
    self: a
    vars: { a: name, b: name, s: name, i: text, na: nonce, k: skey }
    fresh: [i, na]
    trace:
      - send: (i, a, b, enc(na, i, a, b, ltk(a, s)))
      - recv: (i, enc(na, k, ltk(a, s)))
  Resp:
    self: b
    vars: { a: name, b: name, s: name, i: text, nb: nonce, k: skey, request: mesg, reply: mesg }
    fresh: [nb]
    trace:
      - recv: (i, a, b, request)
      - send: (i, a, b, request, enc(nb, i, a, b, ltk(b, s)))
      - recv: (i, reply, enc(nb, k, ltk(b, s)))
      - send: (i, reply)
  Serv:
    self: s
    vars: { a: name, b: name, s: name, i: text, na: nonce, nb: nonce, k: skey }
    fresh: [k]
    trace:
      - recv: (i, a, b, enc(na, i, a, b, ltk(a, s)), enc(nb, i, a, b, ltk(b, s)))
      - send: (i, enc(na, k, ltk(a, s)), enc(nb, k, ltk(b, s)))
goals:
  initiator-secrecy:
    if: Init2(n, a, b, s, i, na, k) and Lsn(m, k) and Non(ltk(a, s)) and Non(ltk(b, s))
    then: false
  responder-secrecy:
    if: Resp4(n, a = a, b = b, s = s, k = k) and Lsn(m, k) and Non(ltk(a, s)) and Non(ltk(b, s))
    then: false
  # The two halves of a request look alike, so when a talks to itself the server may take
  # a's half for the responder's.
  initiator-key-from-server:
    if: Init2(n, a, b, s, i, na, k) and Non(ltk(a, s)) and Non(ltk(b, s))
    then: >
      (exists m. Serv2(m, a = a, b = b, s = s, i = i, na = na, k = k))
      or (exists m. Serv2(m, a = a, b = a, s = s, i = i, nb = na, k = k))
  # Even when both have finished the same exchange.
  same-key:
    if: >
      Init2(n, a, b, s, i, na, k) and Resp4(m, a = a, b = b, s = s, i = i, k = k2)
      and Non(ltk(a, s)) and Non(ltk(b, s))
    then: k = k2
    expect: violated
