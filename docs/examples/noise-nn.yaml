# Source: T. Perrin, "The Noise Protocol Framework", revision 34. The goals are the levels that
# its section 7.7 gives for each payload of NN.
#
#   -> e        source 0, destination 0
#   <- e, ee    source 0, destination 1
#   ->          source 0, destination 1
#
# Nobody has a static key. Payloads after the first are safe from an eavesdropper, but either
# party may be talking to the adversary.
#
# Left out: the prologue and the counters. In place of the chaining key and the handshake hash,
# each key is one hash of the shared secrets and the public keys so far.
protocol: noise-nn
description: Noise NN, with no authentication
parties: { Init: a, Resp: b }
fresh:
  a: { e: rndx, p1: text, p3: text }
  b: { f: rndx, p2: text }
let:
  k2: hash("NN 2", g^(e*f), g^e, g^f, p1)
  k3: hash("NN transport", g^(e*f))
messages:
  - a -> b: (g^e, p1)
  - b -> a: (g^f, enc(p2, k2))
  - a -> b: enc(p3, k3)
goals:
  payload-1-secrecy:
    if: Init1(n, p1 = p) and Lsn(m, p)
    then: false
    expect: violated
  payload-2-authentication:
    if: Init2(n, p2 = p)
    then: exists m. Resp2(m, p2 = p)
    expect: violated
  payload-2-secrecy:
    if: Resp2(n, p2 = p) and Lsn(m, p)
    then: false
    expect: violated
  payload-2-secrecy-from-eavesdroppers:
    if: Resp2(n, e = e, p2 = p) and Init1(i, e = e) and Lsn(m, p)
    then: false
  payload-3-authentication:
    if: Resp3(n, p3 = p)
    then: exists m. Init3(m, p3 = p)
    expect: violated
  payload-3-secrecy:
    if: Init3(n, p3 = p) and Lsn(m, p)
    then: false
    expect: violated
  payload-3-secrecy-from-eavesdroppers:
    if: Init3(n, f = f, p3 = p) and Resp2(r, f = f) and Lsn(m, p)
    then: false
