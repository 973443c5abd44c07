# The server knows the device by name, and the gateway only by its serial number.
protocol: two-serials
parties: { Dev: d, Gw: w, Srv: s }
vars: { master: skey, serial: text, gserial: text }
knows: { d: [serial, "hash(master, serial)"], w: [gserial, "hash(master, \"gw\", gserial)"], s: [master] }
fresh: { s: [ns] }
let: { proof: 'mac(d, s, ns, hash(master, serial))' }
messages:
  - s -> d: s, ns
  - d -> w: d, serial, proof
  - w -> s: d, serial, proof, gserial, mac(proof, hash(master, "gw", gserial))
