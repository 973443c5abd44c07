# The only key pair comes after the heights of the goal.
protocol: reflection-before-key-pair
roles:
  Init:
    vars: { psk: skey, na: nonce, kb: akey, m: text }
    knows: [psk]
    fresh: [na, m]
    trace:
      - send: na
      - recv: mac(na, psk)
      - send: enc(m, kb)
  Resp:
    vars: { psk: skey, na: nonce, kb: akey, m: text }
    knows: [psk, inv(kb)]
    trace:
      - recv: na
      - send: mac(na, psk)
      - recv: enc(m, kb)
goals:
  peer-answered:
    if: Init2(n, psk=psk, na=na) and Non(psk)
    then: exists m. Resp2(m, psk=psk, na=na)
