# A dishonest device would put its own MAC on the message of c.
protocol: credential-mac
roles:
  C:
    self: c
    vars: { c: name, s: name, master: skey, k: skey, ns: nonce }
    fresh: [k]
    trace:
      - send: c, enc(k, pk(s)), mac(enc(k, pk(s)), hash(master, c))
      - recv: enc(ns, k)
  S:
    self: s
    vars: { c: name, s: name, master: skey, k: skey, ns: nonce }
    knows: [master]
    fresh: [ns]
    trace:
      - recv: c, enc(k, pk(s)), mac(enc(k, pk(s)), hash(master, c))
      - send: enc(ns, k)
---
protocol: credential-for-a-key
parties: { C: c, S: s }
vars: { master: skey, kc: akey }
knows: { c: [inv(kc), "hash(master, kc)"], s: [master] }
fresh: { c: {k: skey}, s: [ns] }
messages:
  - c -> s: kc, enc(k, pk(s)), mac(enc(k, pk(s)), hash(master, kc))
  - s -> c: enc(ns, k)
