# The client keeps the shared key wrapped under one of its own. So a dishonest client holds such a key too.
protocol: wrapped-key
parties: { Client: a, Server: s }
vars: { k: skey, kek: skey }
knows: { a: [kek, "enc(k, kek)"], s: [k] }
fresh: { a: { m: text } }
messages:
  - a -> s: enc(m, pk(s)), enc(a, s, k)
  - s -> a: enc(m, k)
