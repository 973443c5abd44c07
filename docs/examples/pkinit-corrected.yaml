# Source: RFC 4556, "Public Key Cryptography for Initial Authentication in Kerberos", and
# I. Cervesato and others, "Breaking and Fixing Public-Key Kerberos", 2006.
#
# The repair of the pkinit example: in place of the nonce, the KDC signs a keyed checksum of the
# whole request, which has the client's name in it. The same goals now all hold.
#
# Left out: certificates, clocks, and the ticket with the later rounds that use it.
protocol: pkinit-corrected
description: Public-key Kerberos as it was standardized
parties: { Client: c, Kdc: kdc }
vars: { t: name }
fresh:
  c: { n1: nonce, n2: nonce, time: text }
  kdc: { reply: skey, kt: skey }
let:
  request: (sign(time, n2, sk(c)), c, t, n1)
messages:
  - c -> kdc: request
  - kdc -> c: (enc(sign(reply, mac(request, reply), sk(kdc)), pk(c)), c, enc(kt, n1, t, reply))
goals:
  kdc-authenticates-client:
    if: Kdc2(n, c = c, n2 = n2) and Non(sk(c))
    then: exists m. Client1(m, c = c, n2 = n2)
  client-authenticates-kdc:
    if: >
      Client2(n, c = c, kdc = kdc, t = t, n2 = n2, kt = kt)
      and Non(sk(c)) and Non(inv(pk(c))) and Non(sk(kdc))
    then: exists m. Kdc2(m, c = c, kdc = kdc, t = t, n2 = n2, kt = kt)
  client-secrecy:
    if: >
      Client2(n, c = c, kdc = kdc, t = t, kt = kt) and Lsn(m, kt)
      and Non(sk(c)) and Non(inv(pk(c))) and Non(sk(kdc))
    then: false
