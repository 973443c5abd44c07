# The serial number has the sort name, but is no party.
protocol: serial-is-a-name
parties: { Dev: d, Srv: s }
vars: { master: skey, serial: name }
knows: { d: [serial, "hash(master, serial)"], s: [master] }
fresh: { s: [ns] }
messages:
  - s -> d: s, ns
  - d -> s: d, serial, mac(d, s, ns, hash(master, serial))
