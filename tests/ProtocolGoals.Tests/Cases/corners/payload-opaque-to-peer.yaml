# The receipt does not cover the payload, which the store cannot read.
protocol: payload-opaque
parties: { Client: a, Store: s }
fresh: { a: { doc: text, n: nonce } }
messages:
  - a -> s: a, n, enc(doc, pk(a))
  - s -> a: sign(n, a, s, sk(s))
