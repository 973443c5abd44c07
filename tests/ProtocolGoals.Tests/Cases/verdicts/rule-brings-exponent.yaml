# Only the conclusion of a rule has an exponent.
protocol: rule-brings-power-achieved
roles:
  R:
    vars: { p: mesg, n: nonce, k: skey }
    fresh: [n]
    trace:
      - recv: enc("key", p, k)
      - send: enc(n, hash(p))
  Ca:
    vars: { p: mesg, k: skey }
    trace:
      - recv: p
      - send: enc("key", p, k)
  Local:
    vars: { t: skey, k: skey }
    fresh: [t]
    trace:
      - send: enc("key", t, k)
rules:
  only-static-keys:
    if: Ca2(c, p = p)
    then: "exists s: rndx. p = g^s and Non(s)"
goals:
  secrecy:
    if: R2(r, n = n, k = k) and Non(k) and Lsn(l, n)
    then: false
    expect: violated
  with-exponent:
    if: "forall s: rndx. R2(r, n = n, k = k, p = g^s) and Non(k) and Lsn(l, n)"
    then: false
    expect: violated
---
protocol: rule-brings-power
roles:
  R:
    vars: { p: mesg, n: nonce }
    fresh: [n]
    trace:
      - recv: p
      - send: enc(n, hash(p))
rules:
  only-static-keys:
    if: R1(r, p = p)
    then: "exists s: rndx. p = g^s and Non(s)"
goals:
  secrecy:
    if: R2(r, n = n) and Lsn(l, n)
    then: false
    expect: violated
  with-exponent:
    if: "forall s: rndx. R2(r, n = n, p = g^s) and Lsn(l, n)"
    then: false
    expect: violated
---
protocol: rule-brings-exponent
static-powers: unpublished
roles:
  R:
    vars: { p: mesg, n: nonce }
    fresh: [n]
    trace:
      - recv: p
      - send: enc(n, hash(p))
rules:
  some-power:
    if: R1(r, p = p)
    then: "exists s: rndx, w: expt. p = g^(s*w) and Non(s)"
goals:
  secrecy:
    if: R2(r, n = n) and Lsn(l, n)
    then: false
    expect: violated
  with-exponent:
    if: "forall e: expt. R2(r, n = n, p = g^e) and Lsn(l, n)"
    then: false
    expect: violated
