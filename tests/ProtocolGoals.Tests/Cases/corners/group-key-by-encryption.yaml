# Every device has the same encrypted tag for its key.
protocol: group-key-by-encryption
parties: { Dev: a, Hub: s, App: r }
vars: { master: skey }
knows: { a: ['enc("uplink", master)'], s: [master] }
fresh: { a: { m: text } }
messages:
  - a -> s: enc(m, r, s, enc("uplink", master))
  - s -> r: sign(enc(m, s, pk(r)), r, sk(s))
