# Two roles that talk to each other call their owners alike.
protocol: reflection-both-called-me
roles:
  Init:
    self: me
    vars: { me: name, psk: skey, x: nonce }
    knows: [psk]
    fresh: [x]
    trace:
      - send: x
      - recv: mac(x, psk)
  Resp:
    self: me
    vars: { me: name, psk: skey, x: nonce }
    knows: [psk]
    trace:
      - recv: x
      - send: mac(x, psk)
standard: true
goals:
  peer-answered:
    if: Init2(n, psk = k, x = x) and Non(k)
    then: exists m. Resp2(m, psk = k, x = x)
