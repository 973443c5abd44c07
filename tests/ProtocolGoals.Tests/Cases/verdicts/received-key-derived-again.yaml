# B only receives hash(k, b), so a key that it derives from that is not safe.
protocol: role-kdf2
roles:
  A:
    self: a
    vars: { a: name, b: name, k: skey, s: text }
    knows: [k]
    trace:
      - send: enc(a, hash(k, b), pk(b))
      - recv: enc(s, hash("enc", hash(k, b)))
  B:
    self: b
    vars: { a: name, b: name, k: skey, s: text }
    fresh: [s]
    trace:
      - recv: enc(a, hash(k, b), pk(b))
      - send: enc(s, hash("enc", hash(k, b)))
expect:
  B.secrecy.s: violated
  B.aliveness.A: violated
