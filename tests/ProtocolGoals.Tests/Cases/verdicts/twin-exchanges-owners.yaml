# The attack needs two runs of one role, with the owners of one symmetric key exchanged.
protocol: twin-swaps-bltk
roles:
  Init:
    vars: { n: nonce, k: skey }
    fresh: [n]
    trace:
      - send: enc("ask", n, k)
  Approve:
    vars: { n: nonce, a: name, b: name }
    trace:
      - recv: enc("ask", n, bltk(a, b))
      - send: enc("ok", n, a, bltk(a, b))
  Release:
    vars: { n: nonce, a: name, b: name }
    facts: [neq(a, b)]
    trace:
      - recv: enc("ok", n, a, bltk(a, b))
      - recv: enc("ok", n, b, bltk(a, b))
      - send: n
goals:
  secrecy:
    if: Init1(i, n = n, k = k) and Non(k) and Lsn(m, n)
    then: false
    expect: violated
  secrecy-with-runs:
    if: Init1(i, n = n, k = k) and Non(k) and Lsn(m, n) and Release3(r, n = n)
    then: false
    expect: violated
---
protocol: twin-swaps-dh
roles:
  Gen:
    vars: { p: mesg, n: nonce, k: skey }
    fresh: [n]
    trace:
      - recv: p
      - send: enc("ask", n, p, k)
  Approve:
    vars: { n: nonce, x: rndx, y: rndx, k: skey }
    trace:
      - recv: enc("ask", n, g^(x*y), k)
      - send: enc("ok", n, g^x, g^(x*y), k)
  Release:
    vars: { n: nonce, x: rndx, y: rndx, k: skey }
    facts: [neq(x, y)]
    trace:
      - recv: enc("ok", n, g^x, g^(x*y), k)
      - recv: enc("ok", n, g^y, g^(x*y), k)
      - send: n
goals:
  secrecy:
    if: Gen2(i, n = n, k = k) and Non(k) and Lsn(m, n)
    then: false
    expect: violated
  secrecy-with-runs:
    if: Gen2(i, n = n, k = k) and Non(k) and Lsn(m, n) and Release3(r, n = n)
    then: false
    expect: violated
