# Whoever breaks into the user finds the group element that authenticates the server.
protocol: impersonation-by-known-product
parties: { U: u, S: s }
vars: { su: rndx, ss: rndx }
knows: { u: ["g^(su*ss)"], s: ["g^(su*ss)"] }
fresh: { u: {x: rndx}, s: {y: rndx} }
messages:
  - u -> s: u, g^x, sign(g^x, s, sk(u))
  - s -> u: g^y, mac(s, u, g^x, g^y, g^(su*ss))
