# Source: T. Perrin, "The Noise Protocol Framework", revision 34. The goals are the levels that
# its section 7.7 gives for each payload of NK.
#
#   <- s
#   ...
#   -> e, es    source 0, destination 2
#   <- e, ee    source 2, destination 1
#   ->          source 0, destination 5
#
# The initiator knows the responder's static key g^sb, and stays anonymous. Its first payload is
# secret only for as long as sb is. Once the responder has answered, it has forward secrecy.
#
# Left out: the prologue and the counters. In place of the chaining key and the handshake hash,
# each key is one hash of the shared secrets and the public keys so far.
protocol: noise-nk
description: Noise NK, with a known responder and an anonymous initiator
parties: { Init: a, Resp: b }
vars: { sb: rndx }
knows: { a: [g^sb], b: [sb] }
fresh:
  a: { e: rndx, p1: text, p3: text }
  b: { f: rndx, p2: text }
let:
  k1: hash("NK 1", g^(e*sb), g^sb, g^e)
  k2: hash("NK 2", g^(e*sb), g^(e*f), g^sb, g^e, g^f, p1)
  k3: hash("NK transport", g^(e*sb), g^(e*f))
messages:
  - a -> b: (g^e, enc(p1, k1))
  - b -> a: (g^f, enc(p2, k2))
  - a -> b: enc(p3, k3)
goals:
  payload-1-authentication:
    if: Resp1(n, sb = sb, p1 = p) and Non(sb)
    then: exists m. Init1(m, p1 = p)
    expect: violated
  payload-1-secrecy:
    if: Init1(n, sb = sb, p1 = p) and Lsn(m, p) and Non(sb)
    then: false
  payload-1-forward-secrecy:
    if: Init3(n, sb = sb, p1 = p) and Lsn(m, p) and RevealedAfter(sb, n)
    then: false
    expect: violated
  payload-2-authentication:
    if: Init2(n, sb = sb, p1 = p1, p2 = p2) and Non(sb)
    then: exists m. Resp2(m, sb = sb, p1 = p1, p2 = p2)
  payload-2-secrecy:
    if: Resp2(n, sb = sb, p2 = p) and Lsn(m, p) and Non(sb)
    then: false
    expect: violated
  payload-3-forward-secrecy:
    if: Init3(n, sb = sb, p3 = p) and Lsn(m, p) and RevealedAfter(sb, n)
    then: false
