# Decrypt gives m away without meaning to, so its secrecy is asked.
protocol: unwrap-oracle
roles:
  Wrap:
    self: h
    vars: { h: name, k: skey, w: skey }
    knows: [k, w]
    trace:
      - send: enc(k, w)
  Decrypt:
    self: h
    vars: { h: name, x: mesg, w: skey }
    knows: [w]
    trace:
      - recv: enc(x, w)
      - send: x
  Use:
    self: h
    vars: { h: name, k: skey, m: text }
    knows: [k]
    fresh: [m]
    trace:
      - send: enc("data", m, k)
expect: { Use.secrecy.m: violated }
