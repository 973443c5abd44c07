# Source: RFC 4120, "The Kerberos Network Authentication Service (V5)", sections 3.1 to 3.3.
#
# The client c gets a ticket-granting ticket from the realm r, trades it with t for a ticket to
# the service s, and shows that to s. Keys stay secret and both ends are authenticated. The
# service sends no challenge, so it accepts a replayed request: hence the RFC's replay cache.
#
# Left out: that cache, clocks, lifetimes, flags, pre-authentication, password guessing and
# other realms. Tags stand for the RFC's key usage numbers.
protocol: kerberos
description: Kerberos 5 in one realm, without a replay cache
parties: { Client: c, Auth: r, Granter: t, Service: s }
fresh:
  c: { n1: nonce, n2: nonce, time1: text, time2: text }
  r: { kt: skey }
  t: { ks: skey }
knows: { t: ["ltk(s, r)"] }
# A granter has the key of every service, so Kerberos trusts all granters of a realm.
accept: [NoInsider]
let:
  tgt: enc("tgt", kt, c, ltk(t, r))
  ticket: enc("ticket", ks, c, ltk(s, r))
messages:
  - c -> r: (c, t, n1)
  - r -> c: (c, tgt, enc("as-rep", kt, n1, t, ltk(c, r)))
  - c -> t: (tgt, enc("tgs-req", c, time1, hash(s, n2), kt), s, n2)
  - t -> c: (c, ticket, enc("tgs-rep", ks, n2, s, kt))
  - c -> s: (ticket, enc("ap-req", c, time2, ks))
  - s -> c: enc("ap-rep", time2, ks)
goals:
  client-secrecy:
    if: >
      Client6(n, c = c, r = r, t = t, s = s, ks = ks) and Lsn(m, ks)
      and Non(ltk(c, r)) and Non(ltk(t, r)) and Non(ltk(s, r))
    then: false
  client-authenticates-service:
    if: >
      Client6(n, c = c, r = r, t = t, s = s, ks = ks, time2 = time2)
      and Non(ltk(c, r)) and Non(ltk(t, r)) and Non(ltk(s, r))
    then: exists m. Service2(m, c = c, s = s, ks = ks, time2 = time2)
  # The service never hears the granter's name, so the hypothesis names the granter's run.
  service-authenticates-client:
    if: >
      Service2(n, c = c, r = r, s = s, ks = ks, time2 = time2) and Granter2(g, r = r, t = t, ks = ks)
      and Non(ltk(c, r)) and Non(ltk(t, r)) and Non(ltk(s, r))
    then: exists m. Client5(m, c = c, s = s, ks = ks, time2 = time2)
  no-replay:
    if: >
      Service2(n, c = c, r = r, s = s, ks = ks, time2 = time2) and Granter2(g, r = r, t = t, ks = ks)
      and Service2(n2, c = c, r = r, s = s, ks = ks, time2 = time2)
      and Non(ltk(c, r)) and Non(ltk(t, r)) and Non(ltk(s, r))
    then: Col(n, n2)
    expect: violated
