# The peer uses one of its two keys only after the initiator has finished.
protocol: peer-key-used-late
roles:
  Init:
    self: a
    vars: { a: name, na: nonce, m: text, kv: akey, kb: akey }
    fresh: [na, m]
    trace:
      - send: na
      - recv: sign("r", na, inv(kv))
      - send: enc(m, kb)
  Resp:
    self: b
    vars: { b: name, na: nonce, m: text, kv: akey, kb: akey }
    trace:
      - recv: na
      - send: sign("r", na, inv(kv))
      - recv: enc(m, kb)
