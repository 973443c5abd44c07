# The goal does not say which holder of bltk(a, b) answers, in hand-written roles.
protocol: reflection-by-hand-unnamed
roles:
  Init:
    self: a
    vars: { a: name, b: name, na: nonce }
    fresh: [na]
    trace:
      - send: na
      - recv: mac(na, bltk(a, b))
  Resp:
    self: b
    vars: { a: name, b: name, na: nonce }
    trace:
      - recv: na
      - send: mac(na, bltk(a, b))
goals:
  unnamed:
    if: Init2(z, a=a, b=b, na=na) and Non(bltk(a,b))
    then: exists m. Resp2(m, na=na)
  own:
    if: Init2(z, a=a, b=b, na=na) and Non(bltk(a,b)) and Fact(neq, a, b)
    then: exists m. Resp2(m, b=b, na=na) and OwnRun(m)
