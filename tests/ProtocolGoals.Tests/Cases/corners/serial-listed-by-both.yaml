# A device that knows its serial has a key of its own, and not the master key.
protocol: serial-listed-by-both
parties: { Device: d, Server: s, Client: c }
vars: { master: skey, id: text }
knows: { s: [master, id], d: [id, 'enc(id, master)'] }
fresh: { s: { k: skey }, c: { n: nonce } }
messages:
  - d -> s: id, enc("hello", enc(id, master))
  - c -> s: c, n
  - s -> c: enc(n, k, ltk(c, s)), enc("backup", k, master)
standard: true
