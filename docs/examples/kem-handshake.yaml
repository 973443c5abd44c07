# Source: P. Schwabe, D. Stebila and T. Wiggers, "Post-Quantum TLS Without Handshake Signatures",
# ACM CCS 2020: KEMTLS, with server authentication.
#
# One key is encapsulated to the client's ephemeral key pair, for forward secrecy, and another
# to the server's long-term key, for authentication. The client can send data before the server
# has shown that it is there. That data is secret, but its forward secrecy is weak: an adversary
# that played the server reads it if the server's key leaks later. The last message settles both.
#
# Left out: negotiation and certificates. Encapsulation is the encryption of a fresh key, which
# ties that key to its ciphertext more firmly than some real mechanisms do.
protocol: kem-handshake
description: A handshake built on key encapsulation, after KEMTLS
parties: { Client: c, Server: s }
fresh:
  c: { ek: akey, static: skey, data: text }
  s: { ephemeral: skey }
let:
  handshake: hash("handshake", ephemeral, ek)
  master: hash("master", ephemeral, static, ek, s)
messages:
  - c -> s: ek
  - s -> c: (enc(ephemeral, ek), enc(s, handshake))
  - c -> s: (enc(enc(static, pk(s)), handshake), mac("client finished", master), enc(data, master))
  - s -> c: mac("server finished", master)
goals:
  early-secrecy:
    if: Client3(n, s = s, data = data) and Lsn(m, data) and Non(inv(pk(s)))
    then: false
  early-authentication:
    if: Client3(n, s = s) and Non(inv(pk(s)))
    then: exists m. Server2(m, s = s)
    expect: violated
  early-forward-secrecy:
    if: Client3(n, s = s, data = data) and Lsn(m, data) and RevealedAfter(inv(pk(s)), n)
    then: false
    expect: violated
  authentication:
    if: Client4(n, s = s, master = key) and Non(inv(pk(s)))
    then: exists m. Server4(m, s = s, master = key)
  forward-secrecy:
    if: Client4(n, s = s, data = data) and Lsn(m, data) and RevealedAfter(inv(pk(s)), n)
    then: false
