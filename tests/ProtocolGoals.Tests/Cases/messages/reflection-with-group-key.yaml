# Both parties hold the same private key, and nothing else.
protocol: selfie-groupkey
parties: { C: c, S: s }
vars: { gk: akey }
knows: { c: [gk, inv(gk)], s: [gk, inv(gk)] }
fresh: { c: [nc], s: [ns] }
messages:
  - c -> s: nc
  - s -> c: ns, sign("server", nc, ns, inv(gk))
  - c -> s: sign("client", nc, ns, inv(gk))
