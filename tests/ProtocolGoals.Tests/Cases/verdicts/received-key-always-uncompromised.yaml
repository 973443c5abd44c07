# The key of s is safe, but c takes any key from the wire.
protocol: received-always
parties: { C: c, S: s }
vars: { k: akey }
knows: { s: [inv(k)] }
fresh: { c: { m: text } }
always-uncompromised: [inv(k)]
messages:
  - s -> c: k
  - c -> s: enc(m, k)
expect: { C.secrecy.m: violated }
