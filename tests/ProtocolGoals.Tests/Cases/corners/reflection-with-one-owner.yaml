# Only one role has an owner, so the reflection cannot be searched for.
protocol: reflection-with-one-owner
roles:
  Init:
    self: a
    vars: { a: name, n: nonce, psk: skey }
    knows: [psk]
    fresh: [n]
    trace:
      - send: a, n
      - recv: enc(a, n, psk)
  Resp:
    vars: { a: name, n: nonce, psk: skey }
    knows: [psk]
    trace:
      - recv: a, n
      - send: enc(a, n, psk)
goals:
  auth:
    if: Init2(z, a=a, n=n, psk=psk) and Non(psk)
    then: exists m. Resp2(m, a=a, n=n, psk=psk)
