# Source: RFC 8446, "The Transport Layer Security (TLS) Protocol Version 1.3": the full handshake
# of section 2, with the properties of appendix E.1.
#
# The server signs the transcript, and both sides confirm it with a MAC. The client gets a fresh,
# forward-secret key that it shares with the server it named. The server gets nothing of the
# kind: its client may be anybody.
#
# Left out: negotiation, certificate chains, client certificates, pre-shared keys, 0-RTT and
# the record layer. Each secret of the key schedule is one labelled hash.
protocol: tls-1.3
description: The core of the TLS 1.3 handshake, with server authentication
parties: { Client: c, Server: s }
fresh:
  c: { nc: nonce, x: rndx }
  s: { ns: nonce, y: rndx }
let:
  hello: hash(nc, g^x, ns, g^y)
  server-handshake: hash("s hs traffic", g^(x*y), hello)
  client-handshake: hash("c hs traffic", g^(x*y), hello)
  verify: sign("server CertificateVerify", hash(hello, s), sk(s))
  transcript: hash(hello, s, verify)
  traffic: hash("ap traffic", g^(x*y), transcript)
messages:
  - c -> s: (nc, g^x)
  - s -> c: (ns, g^y, enc(s, verify, mac(transcript, server-handshake), server-handshake))
  - c -> s: enc(mac(transcript, client-handshake), client-handshake)
goals:
  client-secrecy:
    if: Client3(n, s = s, traffic = key) and Lsn(m, key) and Non(sk(s))
    then: false
  client-forward-secrecy:
    if: Client3(n, s = s, traffic = key) and Lsn(m, key) and RevealedAfter(sk(s), n)
    then: false
  client-authenticates-server:
    if: Client3(n, s = s, nc = nc, ns = ns, traffic = key) and Non(sk(s))
    then: exists m. Server2(m, s = s, nc = nc, ns = ns, traffic = key)
  session-keys-are-unique:
    if: Client3(n, traffic = key) and Client3(n2, traffic = key)
    then: Col(n, n2)
  server-secrecy:
    if: Server3(n, s = s, traffic = key) and Lsn(m, key) and Non(sk(s))
    then: false
    expect: violated
