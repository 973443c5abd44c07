# The run whose peer is always safe is the first that the goal names.
protocol: safe-peer-in-first-run
roles:
  Init:
    self: a
    vars: { a: name, b: name, na: nonce, nb: nonce }
    fresh: [na]
    always-uncompromised: ['inv(pk(b))']
    trace:
      - send: enc(na, a, pk(b))
      - recv: enc(na, nb, pk(a))
      - send: enc(nb, pk(b))
  Resp:
    self: b
    vars: { a: name, b: name, na: nonce, nb: nonce }
    fresh: [nb]
    trace:
      - recv: enc(na, a, pk(b))
      - send: enc(na, nb, pk(a))
      - recv: enc(nb, pk(b))
goals:
  resp-first:
    if: Resp3(z, a=a, b=b, nb=nb) and Init3(y, a=a, b=c, nb=nb) and Non(inv(pk(a))) and Non(inv(pk(b))) and Lsn(l, nb)
    then: false
  init-first:
    if: Init3(y, a=a, b=c, nb=nb) and Resp3(z, a=a, b=b, nb=nb) and Non(inv(pk(a))) and Non(inv(pk(b))) and Lsn(l, nb)
    then: false
