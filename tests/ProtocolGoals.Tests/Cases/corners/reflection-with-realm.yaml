# The roles have no owners, and the one name that is protected is no party.
protocol: reflection-with-realm
roles:
  Init:
    vars: { realm: name, psk: skey, x: nonce }
    knows: [psk]
    fresh: [x]
    trace:
      - send: x
      - recv: mac(x, realm, psk)
  Resp:
    vars: { realm: name, psk: skey, x: nonce }
    knows: [psk]
    trace:
      - recv: x
      - send: mac(x, realm, psk)
goals:
  peer-answered:
    if: Init2(n, psk = k, x = x) and Non(k)
    then: exists m. Resp2(m, psk = k, x = x)
