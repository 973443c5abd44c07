# Whoever breaks into the device finds the key that authenticates the server.
protocol: impersonation-by-derived-key
parties: { Dev: d, Srv: s }
vars: { master: skey }
knows: { d: ["hash(master, d)"], s: [master] }
fresh: { d: {x: rndx}, s: {y: rndx} }
let: { K: "hash(g^(x*y))" }
messages:
  - d -> s: d, g^x, sign(g^x, s, sk(d))
  - s -> d: g^y, mac(s, d, g^x, g^y, hash(master, d))
  - d -> s: enc("fin", K)
