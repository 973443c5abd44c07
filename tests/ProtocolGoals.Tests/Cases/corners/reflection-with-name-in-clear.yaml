# A name travels in clear beside what bltk(a, b) protects, and the roles have no owners.
protocol: reflection-with-name-in-clear
roles:
  Init:
    vars: { a: name, b: name, na: nonce }
    fresh: [na]
    trace:
      - send: a, na
      - recv: b, mac(na, bltk(a, b))
  Resp:
    vars: { a: name, b: name, na: nonce }
    trace:
      - recv: a, na
      - send: b, mac(na, bltk(a, b))
goals:
  auth:
    if: Init2(z, a=a, b=b, na=na) and Non(bltk(a,b)) and Fact(neq, a, b)
    then: exists m. Resp2(m, na=na)
  named:
    if: Init2(z, a=a, b=b, na=na) and Non(bltk(a,b)) and Fact(neq, a, b)
    then: exists m. Resp2(m, b=b, na=na)
