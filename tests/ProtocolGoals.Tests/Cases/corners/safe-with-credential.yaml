# An insider's credential opens only what is meant for it.
protocol: safe-with-credential
parties: { Dev: d, Srv: s }
vars: { master: skey }
knows: { d: ["hash(master, d)"], s: [master] }
fresh: { d: { m: text } }
messages:
  - d -> s: enc(d, m, pk(s))
  - s -> d: enc(m, hash(master, d))
