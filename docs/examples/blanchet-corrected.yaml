# Source: J. Guttman, "Security Theorems via Model Theory", EXPRESS 2009.
#
# The repair of the blanchet example: a signs b's name with the key, so nobody else can be
# persuaded that the key was meant for them. The same five goals now all hold.
#
# Left out: certificates. Nothing shows b that the key is recent, so the first message can be
# replayed; the standard goal Resp.injective-agreement.Init finds that.
protocol: blanchet-corrected
description: A signed key that names its recipient
roles:
  Init:
    self: a
    vars: { a: name, b: name, k: skey, s: text }
    trace:
      - send: enc(enc(k, b, sk(a)), pk(b))
      - recv: enc(s, k)
  Resp:
    self: b
    vars: { a: name, b: name, k: skey, s: text }
    trace:
      - recv: enc(enc(k, b, sk(a)), pk(b))
      - send: enc(s, k)
goals:
  initiator-authentication:
    if: Init2(n, a, b, k, s) and Unq(k) and Non(sk(a)) and Non(inv(pk(b)))
    then: exists m. Resp2(m, a, b, k, s)
  initiator-secrecy:
    if: Init2(n, a, b, k, s) and Lsn(m, s) and Unq(k) and Unq(s) and Non(sk(a)) and Non(inv(pk(b)))
    then: false
  responder-weak-authentication:
    if: Resp2(n, a, b, k, s) and Unq(k) and Non(sk(a)) and Non(inv(pk(b)))
    then: exists m, c. Init1(m, a, c, k)
  responder-authentication:
    if: Resp2(n, a, b, k, s) and Unq(k) and Non(sk(a)) and Non(inv(pk(b)))
    then: exists m. Init1(m, a, b, k)
  responder-secrecy:
    if: Resp2(n, a, b, k, s) and Lsn(m, s) and Unq(k) and Unq(s) and Non(sk(a)) and Non(inv(pk(b)))
    then: false
