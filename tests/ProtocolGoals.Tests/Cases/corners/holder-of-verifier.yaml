# The server keeps a hash of the secret, and so holds it too.
protocol: verifier
parties: { Client: a, Server: s }
vars: { psk: skey }
let: { v: hash(psk) }
knows: { a: [psk], s: [v] }
fresh: { s: { n: nonce } }
messages:
  - s -> a: s, enc(n, pk(a))
  - a -> s: enc(n, a, s, v)
standard: true
goals:
  witness:
    if: Server2(r, a = a, s = s, psk = psk, n = n) and Lsn(m, n) and Non(inv(pk(a))) and Non(inv(pk(s))) and Non(psk)
    then: false
