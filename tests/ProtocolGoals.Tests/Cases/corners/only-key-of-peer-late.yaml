# The peer's only key comes after the point at which it can be stopped.
protocol: only-key-of-peer-late
roles:
  Init:
    self: a
    vars: { a: name, ka: akey, kb: akey, nb: nonce, m: text, ch: chan }
    authenticated: [ch]
    fresh: [m]
    trace:
      - recv: nb over ch
      - send: enc(sign(m, nb, inv(ka)), kb)
  Resp:
    self: b
    vars: { b: name, ka: akey, kb: akey, nb: nonce, m: text, ch: chan }
    fresh: [nb]
    trace:
      - send: nb over ch
      - recv: enc(sign(m, nb, inv(ka)), kb)
standard: true
