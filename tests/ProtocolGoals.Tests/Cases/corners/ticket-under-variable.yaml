# The ticket does not say whose it is, and its key belongs to no name.
protocol: ticket-under-variable
parties: { Cli: a, Srv: s }
vars: { stek: skey, k: skey }
let: { ticket: 'enc(s, k, stek)' }
knows: { a: [ticket, k], s: [stek] }
fresh: { s: [ns] }
messages:
  - s -> a: s, ns
  - a -> s: enc(a, ticket, pk(s)), mac(a, s, ns, k)
