# The rule's condition is about the run's owner, and not about its peer.
protocol: channel-safe-if-owner-is
roles:
  Init:
    self: a
    vars: { a: name, n: nonce, ch: chan }
    fresh: [n]
    trace:
      - send: sign(n, sk(a)) over ch
  Resp:
    self: b
    vars: { a: name, b: name, n: nonce, ch: chan }
    trace:
      - recv: sign(n, sk(a)) over ch
rules:
  tls:
    if: Init1(z, a=a, n=n, ch=ch) and Non(sk(a))
    then: Conf(ch)
goals:
  if-owner-honest:
    if: Resp1(z, a=a, n=n, ch=ch) and Conf(ch) and Non(sk(a)) and Lsn(m, n)
    then: false
