# Source: D. Denning and G. Sacco, "Timestamps in Key Distribution Protocols", CACM 24(8), 1981.
#
# A timestamp takes the place of Needham and Schroeder's nonces, and saves two messages. The key
# is secret and comes from the server. But while the timestamp is good, the ticket can be
# replayed, and b takes one request for two.
#
# Left out: clocks. t is a value that nobody checks, so all runs fall within its lifetime.
protocol: denning-sacco
description: A key server with timestamps, whose tickets can be replayed
parties: { Init: a, Resp: b, Serv: s }
fresh: { s: { k: skey, t: text } }
messages: |
  1. a -> s : a, b
  2. s -> a : {b, k, t, {a, k, t}ltk(b, s)}ltk(a, s)
  3. a -> b : {a, k, t}ltk(b, s)
goals:
  initiator-secrecy:
    if: Init3(n, a = a, b = b, s = s, k = k) and Lsn(m, k) and Non(ltk(a, s)) and Non(ltk(b, s))
    then: false
  responder-secrecy:
    if: Resp1(n, a = a, b = b, s = s, k = k) and Lsn(m, k) and Non(ltk(a, s)) and Non(ltk(b, s))
    then: false
  responder-agreement:
    if: Resp1(n, a = a, b = b, s = s, k = k) and Non(ltk(a, s)) and Non(ltk(b, s))
    then: exists m. Init3(m, a = a, b = b, s = s, k = k)
  responder-injective-agreement:
    if: >
      Resp1(n, a = a, b = b, s = s, k = k) and Resp1(n2, a = a, b = b, s = s, k = k)
      and Non(ltk(a, s)) and Non(ltk(b, s))
    then: exists m. Init3(m, a = a, b = b, s = s, k = k) and Col(n, n2)
    expect: violated
