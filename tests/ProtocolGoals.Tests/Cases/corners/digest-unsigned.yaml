# The signature does not cover the digest, which the server stores unread.
protocol: digest-unsigned
parties: { Client: a, Server: s }
fresh: { a: { doc: text }, s: { n: nonce } }
messages:
  - s -> a: n
  - a -> s: hash(doc), sign(n, a, s, sk(a))
