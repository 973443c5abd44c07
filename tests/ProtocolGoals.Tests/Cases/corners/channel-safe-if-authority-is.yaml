# The rule's condition is about an authority that plays a role, but not on this channel.
protocol: channel-safe-if-authority-is
roles:
  CA:
    self: ca
    vars: { a: name, ca: name }
    trace:
      - send: sign("member", a, sk(ca))
  Init:
    self: a
    vars: { a: name, ca: name, n: nonce, ch: chan }
    fresh: [n]
    trace:
      - recv: sign("member", a, sk(ca))
      - send: sign(n, ca, sk(a)) over ch
  Resp:
    self: b
    vars: { a: name, b: name, ca: name, n: nonce, ch: chan }
    trace:
      - recv: sign(n, ca, sk(a)) over ch
rules:
  tls:
    if: Init2(z, ca=ca, ch=ch) and Non(sk(ca))
    then: Conf(ch)
goals:
  secret:
    if: Resp1(z, a=a, ca=ca, n=n, ch=ch) and Conf(ch) and Non(sk(ca)) and Non(sk(a)) and Lsn(m, n)
    then: false
