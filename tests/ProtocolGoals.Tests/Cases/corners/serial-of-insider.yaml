# Nothing ties the serial number to the name, so a device can claim any name.
protocol: serial-of-insider
parties: { Dev: d, Srv: s }
vars: { master: skey, serial: text }
knows: { d: [serial, "hash(master, serial)"], s: [master] }
fresh: { s: [ns] }
messages:
  - s -> d: s, ns
  - d -> s: d, serial, mac(d, s, ns, hash(master, serial))
