# Source: W. Diffie, P. van Oorschot and M. Wiener, "Authentication and Authenticated Key
# Exchanges", Designs, Codes and Cryptography 2(2), 1992. The attack: S. Blake-Wilson and
# A. Menezes, "Unknown Key-Share Attacks on the Station-to-Station (STS) Protocol", PKC 1999.
#
# Signatures on both powers keep the key secret, even if the signing keys leak later. But no
# signature has a name in it. If the authority does not ask for proof of possession, the
# adversary registers a's public key as its own, and b credits it with all that a sends.
#
# Left out: signature schemes in which a key can be made to fit a given signature. Each party
# fetches its peer's certificate from the authority.
protocol: station-to-station
description: Signed Diffie-Hellman, with an unknown key-share
let: { k: hash(g^(x*y)) }
roles:
  Init:
    self: a
    vars: { a: name, b: name, ca: name, kb: akey, x: rndx, y: expt }
    fresh: [x]
    trace:
      - send: g^x
      - recv: (g^y, enc(sign(g^y, g^x, inv(kb)), k))
      - recv: sign("certificate", b, kb, sk(ca))
      - send: enc(sign(g^x, g^y, sk(a)), k)
  Resp:
    self: b
    vars: { a: name, b: name, ca: name, ka: akey, x: expt, y: rndx }
    fresh: [y]
    trace:
      - recv: g^x
      - send: (g^y, enc(sign(g^y, g^x, sk(b)), k))
      - recv: enc(sign(g^x, g^y, inv(ka)), k)
      - recv: sign("certificate", a, ka, sk(ca))
  Applicant:
    self: owner
    vars: { owner: name }
    trace:
      - send: sign("request", owner, vk(owner), sk(owner))
  # It checks who is asking, but not that the key is theirs.
  Authority:
    self: ca
    vars: { ca: name, owner: name, key: akey }
    trace:
      - recv: sign("request", owner, key, sk(owner))
      - send: sign("certificate", owner, key, sk(ca))
goals:
  initiator-forward-secrecy:
    if: >
      Init4(n, a = a, b = b, ca = ca, k = key) and Lsn(m, key)
      and RevealedAfter(sk(a), n) and RevealedAfter(sk(b), n) and RevealedAfter(sk(ca), n)
    then: false
  responder-forward-secrecy:
    if: >
      Resp4(n, a = a, b = b, ca = ca, k = key) and Lsn(m, key)
      and RevealedAfter(sk(a), n) and RevealedAfter(sk(b), n) and RevealedAfter(sk(ca), n)
    then: false
  initiator-authentication:
    if: Init4(n, b = b, ca = ca, k = key) and Non(sk(b)) and Non(sk(ca))
    then: exists m. Resp2(m, b = b, k = key)
  responder-authentication:
    if: Resp4(n, a = a, ca = ca, k = key) and Non(sk(a)) and Non(sk(ca))
    then: exists m. Init4(m, a = a, k = key)
  no-unknown-key-share:
    if: >
      Init4(n, a = a, b = b, ca = ca, k = key) and Resp4(m, a = c, b = b, ca = ca, k = key)
      and Non(sk(a)) and Non(sk(b)) and Non(sk(ca))
    then: c = a
    expect: violated
