# The roles use bltk(a, b), and have no owners.
protocol: reflection-without-owners
roles:
  Init:
    vars: { a: name, b: name, na: nonce }
    fresh: [na]
    trace:
      - send: na
      - recv: mac(na, bltk(a, b))
  Resp:
    vars: { a: name, b: name, na: nonce }
    trace:
      - recv: na
      - send: mac(na, bltk(a, b))
goals:
  no-self:
    if: Init2(z, a=a, b=b, na=na) and Non(bltk(a,b))
    then: exists m. Resp2(m, na=na)
