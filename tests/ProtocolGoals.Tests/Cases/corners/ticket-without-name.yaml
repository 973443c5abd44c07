# The ticket does not say whose it is.
protocol: ticket-without-name
parties: { Cli: a, Srv: b }
vars: { k: skey, s: name }
let: { ticket: "enc(k, ltk(b, s))" }
knows: { a: [k, ticket] }
fresh: { b: [nb] }
messages:
  - b -> a: b, nb
  - a -> b: enc(a, ticket, mac(a, nb, k), pk(b))
