# The notary signs a digest that the client did not.
protocol: notary
parties: { Client: a, Notary: s }
fresh: { a: { doc: text }, s: { n: nonce } }
let: { digest: hash(doc) }
messages:
  - s -> a: s, n
  - a -> s: digest, sign(n, s, sk(a))
  - s -> a: sign("stamped", a, digest, sk(s))
