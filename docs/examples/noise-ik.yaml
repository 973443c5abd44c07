# Source: T. Perrin, "The Noise Protocol Framework", revision 34. The goals are the levels that
# its section 7.7 gives for each payload of IK.
#
#   <- s
#   ...
#   -> e, es, s, ss      source 1, destination 2
#   <- e, ee, se         source 2, destination 4
#   ->                   source 2, destination 5
#
# The first message is already encrypted and authenticated, at a price. It has no forward
# secrecy, it can be replayed, and whoever steals the responder's key sb can forge it in
# anybody's name. The first transport message has none of these faults.
#
# Left out: the prologue and the counters. In place of the chaining key and the handshake hash,
# each key is one hash of the shared secrets and the public keys so far.
protocol: noise-ik
description: Noise IK, whose first message is weaker than the rest
parties: { Init: a, Resp: b }
vars: { sa: rndx, sb: rndx }
knows: { a: [sa, g^sb], b: [sb] }
fresh:
  a: { e: rndx, p1: text, p3: text }
  b: { f: rndx, p2: text }
let:
  k0: hash("IK static", g^(e*sb), g^sb, g^e)
  k1: hash("IK 1", g^(e*sb), g^(sa*sb), g^sb, g^e, g^sa)
  k2: hash("IK 2", g^(e*sb), g^(sa*sb), g^(e*f), g^(sa*f), g^sb, g^e, g^sa, g^f, p1)
  k3: hash("IK transport", g^(e*sb), g^(sa*sb), g^(e*f), g^(sa*f))
messages:
  - a -> b: (g^e, enc(g^sa, k0), enc(p1, k1))
  - b -> a: (g^f, enc(p2, k2))
  - a -> b: enc(p3, k3)
goals:
  payload-1-secrecy:
    if: Init1(n, sb = sb, p1 = p) and Lsn(m, p) and Non(sb)
    then: false
  payload-1-forward-secrecy:
    if: Init3(n, sa = sa, sb = sb, p1 = p) and Lsn(m, p) and Non(sa) and RevealedAfter(sb, n)
    then: false
    expect: violated
  payload-1-authentication:
    if: "forall sa: rndx. Resp1(n, sa = sa, sb = sb, p1 = p) and Non(sa) and Non(sb)"
    then: exists m. Init1(m, sa = sa, sb = sb, p1 = p)
  payload-1-key-compromise-impersonation:
    if: "forall sa: rndx. Resp1(n, sa = sa, sb = sb, p1 = p) and Non(sa)"
    then: exists m. Init1(m, sa = sa, p1 = p)
    expect: violated
  payload-1-no-replay:
    if: >
      forall sa: rndx. Resp1(n, sa = sa, sb = sb, p1 = p) and Resp2(n2, sa = sa, sb = sb, p1 = p)
      and Non(sa) and Non(sb)
    then: Col(n, n2)
    expect: violated
  payload-2-key-compromise-impersonation:
    if: Init2(n, sa = sa, sb = sb, p2 = p) and Non(sb)
    then: exists m. Resp2(m, sa = sa, sb = sb, p2 = p)
  payload-2-forward-secrecy:
    if: >
      forall sa: rndx. Resp2(n, sa = sa, sb = sb, p2 = p) and Lsn(m, p)
      and RevealedAfter(sa, n) and RevealedAfter(sb, n)
    then: false
  payload-2-forward-secrecy-with-stolen-key:
    if: "forall sa: rndx. Resp2(n, sa = sa, p2 = p) and Lsn(m, p) and RevealedAfter(sa, n)"
    then: false
    expect: violated
  payload-3-key-compromise-impersonation:
    if: "forall sa: rndx. Resp3(n, sa = sa, p3 = p) and Non(sa)"
    then: exists m. Init3(m, sa = sa, p3 = p)
  payload-3-forward-secrecy:
    if: Init3(n, sb = sb, p3 = p) and Lsn(m, p) and RevealedAfter(sb, n)
    then: false
