# Ca has the fresh name inside a key that it received, and then picks that name.
protocol: name-inside-key
roles:
  Gen:
    vars: { a: name, k: skey }
    fresh: [a]
    trace:
      - send: pk(a)
      - recv: enc("ok", a, k)
  Ca:
    vars: { p: akey, b: name, k: skey }
    trace:
      - recv: p
      - send: enc("ok", b, k)
  Registrar:
    vars: { b: name, k: skey }
    trace:
      - recv: ("register", pk(b))
      - send: enc("ok", b, k)
goals:
  registered:
    if: Gen2(n, a = a, k = k) and Non(k)
    then: exists r. Registrar2(r, b = a)
    expect: violated
  with-runs:
    if: Gen2(n, a = a, k = k) and Non(k) and Ca1(c, p = pk(a))
    then: exists r. Registrar2(r, b = a)
    expect: violated
