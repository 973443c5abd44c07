# Nothing ties the seed of a client's key to its name.
protocol: ticket-with-seed
parties: { Cli: a, Srv: s }
vars: { master: skey, seed: skey }
knows: { a: ["enc(seed, master)", "hash(seed, master)"], s: [master] }
fresh: { s: [ns] }
messages:
  - s -> a: s, ns
  - a -> s: a, enc(seed, master), mac(a, s, ns, hash(seed, master))
