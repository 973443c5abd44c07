# A dishonest client asks for a ticket, and knows its key.
protocol: nssk-server-safe
roles:
  A:
    self: a
    vars: { a: name, b: name, s: name, na: nonce, k: skey, t: mesg }
    fresh: [na]
    trace:
      - send: a, b, na
      - recv: enc("a", na, k, t, ltk(a, s))
      - send: t
  S:
    self: s
    vars: { a: name, b: name, s: name, na: nonce, k: skey }
    fresh: [k]
    always-uncompromised: ["ltk(a, s)"]
    trace:
      - recv: a, b, na
      - send: enc("a", na, k, enc("b", k, ltk(b, s)), ltk(a, s))
  B:
    self: b
    vars: { b: name, s: name, k: skey }
    trace:
      - recv: enc("b", k, ltk(b, s))
goals:
  g:
    if: B1(n, b=b, s=s, k=k) and Non(ltk(b, s)) and Lsn(m, k)
    then: false
