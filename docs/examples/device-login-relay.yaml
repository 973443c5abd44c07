# Source: the device-login example without the server's name in the signature. The goals are
# those of G. Lowe, "A Hierarchy of Authentication Specifications", CSFW 1997.
#
# A dishonest server fetches a challenge from s, has the device sign it, and logs in to s as the
# device. The device is alive and signed just now, but for somebody else.
#
# Left out: enrolment, and the session that follows.
protocol: device-login-relay
description: A signed challenge that can be relayed
parties: { Server: s, Device: d }
fresh: { s: { challenge: nonce } }
messages:
  - s -> d: (s, challenge)
  - d -> s: (d, sign("login", challenge, sk(d)))
goals:
  recent-aliveness:
    if: Server2(n, d = d, challenge = challenge) and Non(sk(d))
    then: exists m. Device2(m, d = d, challenge = challenge) and Preceq(n@1, m)
  agreement:
    if: Server2(n, s = s, d = d, challenge = challenge) and Non(sk(d))
    then: exists m. Device2(m, s = s, d = d, challenge = challenge)
    expect: violated
