# Source: J. Guttman, "Security Theorems via Model Theory", EXPRESS 2009, which takes the
# protocol from B. Blanchet.
#
# a signs a session key and encrypts it for b, who uses it to send a secret. The signature does
# not say whom the key is for. If a talks to a dishonest party, that party can pass the signed
# key on to b, and read what b meant for a.
#
# As in the paper, each goal says which values it takes to be fresh, with Unq.
# Left out: certificates. Everyone knows the right public key for each name.
protocol: blanchet
description: A signed key that does not name its recipient
roles:
  Init:
    self: a
    vars: { a: name, b: name, k: skey, s: text }
    trace:
      - send: enc(enc(k, sk(a)), pk(b))
      - recv: enc(s, k)
  Resp:
    self: b
    vars: { a: name, b: name, k: skey, s: text }
    trace:
      - recv: enc(enc(k, sk(a)), pk(b))
      - send: enc(s, k)
goals:
  initiator-authentication:
    if: Init2(n, a, b, k, s) and Unq(k) and Non(sk(a)) and Non(inv(pk(b)))
    then: exists m. Resp2(m, a, b, k, s)
  initiator-secrecy:
    if: Init2(n, a, b, k, s) and Lsn(m, s) and Unq(k) and Unq(s) and Non(sk(a)) and Non(inv(pk(b)))
    then: false
  # a did sign this key, for somebody.
  responder-weak-authentication:
    if: Resp2(n, a, b, k, s) and Unq(k) and Non(sk(a)) and Non(inv(pk(b)))
    then: exists m, c. Init1(m, a, c, k)
  responder-authentication:
    if: Resp2(n, a, b, k, s) and Unq(k) and Non(sk(a)) and Non(inv(pk(b)))
    then: exists m. Init1(m, a, b, k)
    expect: violated
  responder-secrecy:
    if: Resp2(n, a, b, k, s) and Lsn(m, s) and Unq(k) and Unq(s) and Non(sk(a)) and Non(inv(pk(b)))
    then: false
    expect: violated
