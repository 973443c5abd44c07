# The rule's fact is about an authority, and not about the peer.
protocol: channel-safe-by-fact-of-authority
roles:
  Init:
    self: a
    vars: { a: name, ca: name, k: akey, n: nonce, ch: chan }
    knows: [inv(k), 'sign(a, k, sk(ca))']
    fresh: [n]
    trace:
      - send: sign(a, k, sk(ca)), sign(n, ca, inv(k)) over ch
  Resp:
    self: b
    vars: { a: name, b: name, ca: name, k: akey, n: nonce, ch: chan }
    trace:
      - recv: sign(a, k, sk(ca)), sign(n, ca, inv(k)) over ch
rules:
  tls:
    if: Init1(z, a=a, k=k, ca=ca, ch=ch) and Fact(trusted, ca)
    then: Conf(ch)
goals:
  secret:
    if: Resp1(z, a=a, ca=ca, k=k, n=n, ch=ch) and Conf(ch) and Non(sk(ca)) and Non(inv(k)) and Fact(trusted, ca) and Lsn(m, n)
    then: false
