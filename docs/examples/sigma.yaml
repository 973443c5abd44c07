# Source: H. Krawczyk, "SIGMA: the 'SIGn-and-MAc' Approach to Authenticated Diffie-Hellman and its
# Use in the IKE Protocols", CRYPTO 2003: the basic protocol.
#
# Each side signs the two powers, and sends a MAC of its own name under a key derived from them.
# The MAC ties the name to the session, which station-to-station fails to do. Every standard goal
# holds, among them forward secrecy, and resistance to key-compromise impersonation and to
# unknown key-share. a finishes before b has heard a's name, so a has no weak agreement.
#
# Left out: certificates, and the variants that hide the names.
protocol: sigma
description: Sign-and-MAC, the key exchange behind IKE
parties: { Init: a, Resp: b }
fresh: { a: { x: rndx }, b: { y: rndx } }
let:
  km: hash("mac key", g^(x*y))
  ks: hash("session key", g^(x*y))
messages:
  - a -> b: g^x
  - b -> a: (g^y, b, sign("responder", g^x, g^y, sk(b)), mac("responder", b, km))
  - a -> b: (a, sign("initiator", g^y, g^x, sk(a)), mac("initiator", a, km))
standard: true
