# The rule's fact is about the run's owner, and not about its peer.
protocol: channel-safe-by-fact-of-owner
roles:
  Init:
    self: a
    vars: { a: name, s: name, n: nonce, ch: chan }
    fresh: [n]
    trace:
      - send: n, mac(n, ltk(a, s)) over ch
  Resp:
    self: s
    vars: { a: name, s: name, n: nonce, ch: chan }
    trace:
      - recv: n, mac(n, ltk(a, s)) over ch
rules:
  tls:
    if: Init1(z, a=a, ch=ch) and Fact(honest, a)
    then: Conf(ch)
goals:
  secret:
    if: Resp1(z, a=a, s=s, n=n, ch=ch) and Conf(ch) and Non(ltk(a, s)) and Fact(honest, a) and Lsn(m, n)
    then: false
