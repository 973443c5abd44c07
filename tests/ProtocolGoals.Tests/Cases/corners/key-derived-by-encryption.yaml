# Whoever breaks into the card finds the key that authenticates the reader.
protocol: key-derived-by-encryption
parties: { Card: c, Reader: r }
vars: { master: skey }
knows: { c: ["enc(c, master)"], r: [master] }
fresh: { c: [nc], r: [nr] }
messages:
  - c -> r: c, nc
  - r -> c: nr, mac("reader", c, r, nc, nr, enc(c, master))
  - c -> r: sign("card", c, r, nc, nr, sk(c))
