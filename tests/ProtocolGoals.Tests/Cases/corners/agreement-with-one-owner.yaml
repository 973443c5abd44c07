# Only the peer has an owner, and the agreement leaves out the responder's name.
protocol: agreement-with-one-owner
roles:
  Init:
    self: a
    vars: { a: name, b: name, na: nonce, nb: nonce }
    fresh: [na]
    trace:
      - send: enc(na, a, pk(b))
      - recv: enc(na, nb, pk(a))
      - send: enc(nb, pk(b))
  Resp:
    vars: { a: name, b: name, na: nonce, nb: nonce }
    fresh: [nb]
    trace:
      - recv: enc(na, a, pk(b))
      - send: enc(na, nb, pk(a))
      - recv: enc(nb, pk(b))
goals:
  agreement:
    if: Resp3(z, a=a, b=b, na=na, nb=nb) and Non(inv(pk(a))) and Non(inv(pk(b)))
    then: exists m. Init3(m, a=a, na=na, nb=nb)
  with-b:
    if: Resp3(z, a=a, b=b, na=na, nb=nb) and Non(inv(pk(a))) and Non(inv(pk(b)))
    then: exists m. Init3(m, a=a, b=b, na=na, nb=nb)
