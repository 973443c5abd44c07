# An insider needs both its own key and the group's.
protocol: both-credentials
parties: { Dev: d, Srv: s }
let: { own: "hash(ltk(s, s), d)", group: "hash(\"group\", ltk(s, s))" }
knows: { d: [own, group] }
fresh: { d: { m: text } }
messages:
  - d -> s: enc(m, pk(s)), d, mac(d, enc(m, pk(s)), group)
  - s -> d: enc(m, own)
