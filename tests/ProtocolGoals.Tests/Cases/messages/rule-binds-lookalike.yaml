# The rule about Authority also vouches for what Notary signs.
protocol: guarantee
roles:
  Authority:
    self: ca
    vars: { ca: name, k: akey }
    trace:
      - send: sign(k, sk(ca))
  Notary:
    self: w
    vars: { w: name, k: akey }
    trace:
      - send: sign(k, sk(w))
  Client:
    self: c
    vars: { c: name, ca: name, k: akey, s: text }
    fresh: [s]
    trace:
      - recv: sign(k, sk(ca))
      - send: enc(s, k)
rules:
  certified:
    if: Authority1(n, k = k)
    then: Non(inv(k))
goals:
  secret:
    if: Client2(n, ca = ca, s = s) and Non(sk(ca)) and Lsn(m, s)
    then: false
