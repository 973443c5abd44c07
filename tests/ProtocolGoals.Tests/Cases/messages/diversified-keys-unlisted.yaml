# Diversified keys that knows does not list, or that go by a serial number.
protocol: diversified-role-form
roles:
  A:
    self: a
    vars: { a: name, b: name, master: skey, na: nonce, k: skey }
    fresh: [na]
    trace:
      - send: a, b, na
      - recv: enc("a", na, k, hash(master, a))
  S:
    self: s
    vars: { a: name, b: name, s: name, master: skey, na: nonce, k: skey }
    knows: [master]
    fresh: [k]
    trace:
      - recv: a, b, na
      - send: enc("a", na, k, hash(master, a)), enc("b", k, a, hash(master, b))
  B:
    self: b
    vars: { a: name, b: name, master: skey, k: skey }
    trace:
      - recv: enc("b", k, a, hash(master, b))
---
protocol: diversified-by-serial
parties: { A: a, B: b, S: s }
vars: { master: skey, ida: data, idb: data }
knows: { a: ["hash(master, ida)", ida, idb], b: ["hash(master, idb)", idb], s: [master] }
fresh: { a: { na: nonce }, s: { k: skey } }
messages:
  - a -> s: ida, idb, na
  - s -> a: enc(na, k, hash(master, ida))
  - s -> b: enc(k, ida, hash(master, idb))
