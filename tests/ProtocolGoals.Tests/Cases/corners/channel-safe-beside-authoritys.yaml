# The rule's condition is about an authority that has a channel of its own.
protocol: channel-safe-beside-authoritys
roles:
  CA:
    self: ca
    vars: { a: name, ca: name, enrol: chan }
    trace:
      - send: sign("member", a, sk(ca)) over enrol
  Init:
    self: a
    vars: { a: name, ca: name, n: nonce, enrol: chan, out: chan }
    fresh: [n]
    trace:
      - recv: sign("member", a, sk(ca)) over enrol
      - send: sign(n, ca, sk(a)) over out
  Resp:
    self: b
    vars: { a: name, b: name, ca: name, n: nonce, inp: chan }
    trace:
      - recv: sign(n, ca, sk(a)) over inp
rules:
  tls:
    if: Init2(z, ca=ca, out=ch) and Non(sk(ca))
    then: Conf(ch)
goals:
  secret:
    if: Resp1(z, a=a, ca=ca, n=n, inp=ch) and Conf(ch) and Non(sk(ca)) and Non(sk(a)) and Lsn(m, n)
    then: false
