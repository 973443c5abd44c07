# Source: R. Needham and M. Schroeder, "Using Encryption for Authentication in Large Networks of
# Computers", CACM 21(12), 1978. The attack: D. Denning and G. Sacco, "Timestamps in Key
# Distribution Protocols", CACM 24(8), 1981.
#
# Session keys are lost in the end, which here is the server's last step. That does not hurt a,
# whose nonce shows that its key is new. But nothing in b's ticket is recent, so whoever has an
# old key can replay its ticket and pass for a, for ever.
#
# Left out: arithmetic. nb - 1 is nb with a tag.
protocol: needham-schroeder-symmetric
description: A key server whose tickets never expire
roles:
  Init:
    self: a
    vars: { a: name, b: name, s: name, na: nonce, nb: nonce, k: skey, ticket: mesg }
    fresh: [na]
    trace:
      - send: (a, b, na)
      - recv: enc(na, b, k, ticket, ltk(a, s))
      - send: ticket
      - recv: enc(nb, k)
      - send: enc("minus one", nb, k)
  Resp:
    self: b
    vars: { a: name, b: name, s: name, nb: nonce, k: skey }
    fresh: [nb]
    trace:
      - recv: enc(k, a, ltk(b, s))
      - send: enc(nb, k)
      - recv: enc("minus one", nb, k)
  Serv:
    self: s
    vars: { a: name, b: name, s: name, na: nonce, k: skey }
    fresh: [k]
    trace:
      - recv: (a, b, na)
      - send: enc(na, b, k, enc(k, a, ltk(b, s)), ltk(a, s))
      - send: k
goals:
  secret-until-lost:
    if: Resp3(n, a, b, s, nb, k) and Lsn(m, k) and Non(ltk(a, s)) and Non(ltk(b, s))
    then: exists lost. Serv3(lost, k = k)
  responder-authentication-until-lost:
    if: Resp3(n, a, b, s, nb, k) and Non(ltk(a, s)) and Non(ltk(b, s))
    then: (exists m. Init5(m, a = a, b = b, nb = nb, k = k)) or (exists lost. Serv3(lost, k = k))
  # The peer took part, unless the key was lost after this very run had begun.
  initiator-outlives-old-keys:
    if: Init5(n, a = a, b = b, s = s, nb = nb, k = k) and Non(ltk(a, s)) and Non(ltk(b, s))
    then: >
      (exists m. Resp2(m, a, b, s, nb, k))
      or (exists lost. Serv3(lost, k = k) and Preceq(n@1, lost))
  responder-outlives-old-keys:
    if: Resp3(n, a, b, s, nb, k) and Non(ltk(a, s)) and Non(ltk(b, s))
    then: >
      (exists m. Init5(m, a = a, b = b, nb = nb, k = k))
      or (exists lost. Serv3(lost, k = k) and Preceq(n@1, lost))
    expect: violated
