# The notary signs any key. What the authority guarantees must not hold of the notary's runs.
protocol: guarantee
roles:
  Authority:
    self: ca
    vars: { ca: name, k: akey }
    trace:
      - send: sign(k, sk(ca))
        guarantee: Non(inv(k))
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
goals:
  secret:
    if: Client2(n, ca = ca, s = s) and Non(sk(ca)) and Lsn(m, s)
    then: false
    expect: violated
