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
---
protocol: two-derived
roles:
  C:
    self: c
    vars: { c: name, s: name, master: skey, k: skey, ns: nonce }
    fresh: [k]
    trace:
      - send: c, enc(k, pk(s)), enc("hello", hash("e", master, c)), mac(enc(k, pk(s)), hash("m", master, c))
      - recv: enc(ns, k)
  S:
    self: s
    vars: { c: name, s: name, master: skey, k: skey, ns: nonce }
    knows: [master]
    fresh: [ns]
    trace:
      - recv: c, enc(k, pk(s)), enc("hello", hash("e", master, c)), mac(enc(k, pk(s)), hash("m", master, c))
      - send: enc(ns, k)
---
protocol: cert-unlisted
roles:
  C:
    self: c
    vars: { c: name, s: name, master: skey, k: skey, ns: nonce }
    fresh: [k]
    trace:
      - send: c, enc(k, pk(s)), mac(enc(k, pk(s)), enc(c, master))
      - recv: enc(ns, k)
  S:
    self: s
    vars: { c: name, s: name, master: skey, k: skey, ns: nonce }
    knows: [master]
    fresh: [ns]
    trace:
      - recv: c, enc(k, pk(s)), mac(enc(k, pk(s)), enc(c, master))
      - send: enc(ns, k)
---
protocol: serial-unlisted
roles:
  C:
    self: c
    vars: { c: name, s: name, id: text, master: skey, k: skey, ns: nonce }
    knows: [id]
    fresh: [k]
    trace:
      - send: id, enc(k, pk(s)), mac(enc(k, pk(s)), hash(master, id))
      - recv: enc(ns, k)
  S:
    self: s
    vars: { c: name, s: name, id: text, master: skey, k: skey, ns: nonce }
    knows: [master]
    fresh: [ns]
    trace:
      - recv: id, enc(k, pk(s)), mac(enc(k, pk(s)), hash(master, id))
      - send: enc(ns, k)
---
protocol: cookie
roles:
  C:
    self: c
    vars: { c: name, s: name, master: skey, k: skey, ns: nonce }
    fresh: [k]
    trace:
      - send: enc(c, master), enc(k, pk(s)), mac(enc(k, pk(s)), hash(master, c))
      - recv: enc(ns, k)
  S:
    self: s
    vars: { c: name, s: name, master: skey, k: skey, ns: nonce }
    knows: [master]
    fresh: [ns]
    trace:
      - recv: enc(c, master), enc(k, pk(s)), mac(enc(k, pk(s)), hash(master, c))
      - send: enc(ns, k)
---
protocol: serial-inside-credential
parties: {C: c, S: s}
vars: {master: skey, id: text}
knows: {s: [master], c: ['enc(id,master)', 'hash(master,id)']}
fresh: {c: {k: skey}, s: [ns]}
messages:
  - c -> s: enc(id,master), enc(k, pk(s)), mac(enc(k, pk(s)), hash(master,id))
  - s -> c: enc(ns,k)
---
protocol: tenant-first
parties: {C: c, S: s}
vars: {master: skey, tenant: text, id: text}
knows: {s: [master, tenant], c: [tenant, id, 'hash(master, tenant, id)']}
fresh: {c: {k: skey}, s: [ns]}
messages:
  - c -> s: id, enc(k, pk(s)), mac(enc(k, pk(s)), hash(master, tenant, id))
  - s -> c: enc(ns, tenant, k)
---
protocol: id-first
parties: {C: c, S: s}
vars: {master: skey, tenant: text, id: text}
knows: {s: [master, tenant], c: [tenant, id, 'hash(master, id, tenant)']}
fresh: {c: {k: skey}, s: [ns]}
messages:
  - c -> s: id, enc(k, pk(s)), mac(enc(k, pk(s)), hash(master, id, tenant))
  - s -> c: enc(ns, tenant, k)
---
protocol: master-of-sort-text
parties: {C: c, S: s}
vars: {master: text, id: text}
knows: {s: [master], c: ['enc(id,hash(master))', 'hash(master,id)']}
fresh: {c: {k: skey}, s: [ns]}
messages:
  - c -> s: enc(id,hash(master)), enc(k, pk(s)), mac(enc(k, pk(s)),hash(master,id))
  - s -> c: enc(ns,k)
---
protocol: number-of-sort-name
parties: {C: c, S: s}
vars: {master: skey, id: name}
knows: {s: [master], c: ['enc(id,master)', 'hash(master,id)']}
fresh: {c: {k: skey}, s: [ns]}
messages:
  - c -> s: enc(id,master), enc(k, pk(s)), mac(enc(k, pk(s)),hash(master,id))
  - s -> c: enc(ns,k)
---
protocol: name-sent-in-clear
parties: {C: c, S: s}
vars: {id: name, master: skey}
knows: {s: [master], c: ['hash(master,id)']}
fresh: {c: {k: skey}, s: [ns]}
messages:
  - c -> s: id, enc(k, pk(s)), mac(enc(k, pk(s)),hash(master,id))
  - s -> c: enc(ns,k)
