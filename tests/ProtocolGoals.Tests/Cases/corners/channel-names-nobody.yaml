# The host and the token have only a channel in common, and any honest token could answer on it.
protocol: open-channel
roles:
  Host:
    self: h
    peers: { Token: t }
    vars: { h: name, t: name, ca: name, n: nonce, usb: chan }
    fresh: [n]
    trace:
      - send: n over usb
      - recv: sign("ok", n, sk(ca)) over usb
  Token:
    self: t
    vars: { t: name, ca: name, n: nonce, usb: chan }
    knows: [sk(ca)]
    trace:
      - recv: n over usb
      - send: sign("ok", n, sk(ca)) over usb
