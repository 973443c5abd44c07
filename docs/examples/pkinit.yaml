# Source: I. Cervesato, A. Jaggard, A. Scedrov, J.-K. Tsay and C. Walstad, "Breaking and Fixing
# Public-Key Kerberos", 2006: the public-key encryption mode of the drafts before RFC 4556.
#
# The KDC signs the reply key with the client's nonce, but not the client's name. An insider
# copies the nonce into a request of its own, and encrypts the answer again for the client,
# who then uses a key that the insider knows.
#
# Left out: certificates, clocks, and the ticket with the later rounds that use it.
protocol: pkinit
description: Public-key Kerberos before its repair
parties: { Client: c, Kdc: kdc }
vars: { t: name }
fresh:
  c: { n1: nonce, n2: nonce, time: text }
  kdc: { reply: skey, kt: skey }
let:
  request: (sign(time, n2, sk(c)), c, t, n1)
messages:
  - c -> kdc: request
  - kdc -> c: (enc(sign(reply, n2, sk(kdc)), pk(c)), c, enc(kt, n1, t, reply))
goals:
  kdc-authenticates-client:
    if: Kdc2(n, c = c, n2 = n2) and Non(sk(c))
    then: exists m. Client1(m, c = c, n2 = n2)
  client-authenticates-kdc:
    if: >
      Client2(n, c = c, kdc = kdc, t = t, n2 = n2, kt = kt)
      and Non(sk(c)) and Non(inv(pk(c))) and Non(sk(kdc))
    then: exists m. Kdc2(m, c = c, kdc = kdc, t = t, n2 = n2, kt = kt)
    expect: violated
  client-secrecy:
    if: >
      Client2(n, c = c, kdc = kdc, t = t, kt = kt) and Lsn(m, kt)
      and Non(sk(c)) and Non(inv(pk(c))) and Non(sk(kdc))
    then: false
    expect: violated
