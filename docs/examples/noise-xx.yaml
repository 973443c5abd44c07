# Source: T. Perrin, "The Noise Protocol Framework", revision 34. The goals are the levels that
# its section 7.7 gives for each payload of XX.
#
#   -> e                 source 0, destination 0
#   <- e, ee, s, es      source 2, destination 1
#   -> s, se             source 2, destination 5
#   <-                   source 2, destination 5
#
# The static keys g^sa and g^sb are sent during the handshake. The responder speaks before it
# knows to whom. No authentication rests on the receiver's own static key, so its loss lets
# nobody else be impersonated.
#
# Left out: the prologue and the counters. In place of the chaining key and the handshake hash,
# each key is one hash of the shared secrets and the public keys so far.
# The first payload, which is in clear, is empty.
protocol: noise-xx
description: Noise XX, where both static keys are sent
parties: { Init: a, Resp: b }
vars: { sa: rndx, sb: rndx }
knows: { a: [sa], b: [sb] }
fresh:
  a: { e: rndx, p3: text }
  b: { f: rndx, p2: text, p4: text }
let:
  k1: hash("XX 1", g^(e*f), g^e, g^f)
  k2: hash("XX 2", g^(e*f), g^(e*sb), g^e, g^f, g^sb)
  k3: hash("XX 3", g^(e*f), g^(e*sb), g^(sa*f), g^e, g^f, g^sb, g^sa)
  k4: hash("XX transport", g^(e*f), g^(e*sb), g^(sa*f))
messages:
  - a -> b: g^e
  - b -> a: (g^f, enc(g^sb, k1), enc("payload", p2, k2))
  - a -> b: (enc("static", g^sa, k2), enc(p3, k3))
  - b -> a: enc(p4, k4)
goals:
  payload-2-authentication:
    if: "forall sb: rndx. Init2(n, sb = sb, p2 = p) and Non(sb)"
    then: exists m. Resp2(m, sb = sb, p2 = p)
  payload-2-secrecy:
    if: Resp2(n, sb = sb, p2 = p) and Lsn(m, p) and Non(sb)
    then: false
    expect: violated
  payload-3-authentication:
    if: "forall sa: rndx. Resp3(n, sa = sa, sb = sb, p3 = p) and Non(sa)"
    then: exists m. Init3(m, sa = sa, sb = sb, p3 = p)
  payload-3-forward-secrecy:
    if: "forall sb: rndx. Init3(n, sb = sb, p3 = p) and Lsn(m, p) and RevealedAfter(sb, n)"
    then: false
  payload-4-authentication:
    if: "forall sb: rndx. Init4(n, sb = sb, p4 = p) and Non(sb)"
    then: exists m. Resp4(m, sb = sb, p4 = p)
  payload-4-forward-secrecy:
    if: "forall sa: rndx. Resp4(n, sa = sa, p4 = p) and Lsn(m, p) and RevealedAfter(sa, n)"
    then: false
