# B cannot compare the exponent that it is sent with the one in a power, nor a name with the one in a token.
protocol: seal-power4
parties: { A: a, B: b }
vars: { s: rndx, t: rndx }
knows: { a: [s], b: ["g^(s*t)"] }
fresh: { a: [na], b: { m: skey } }
pen-non-orig: [s]
messages:
  - a -> b: enc(a, b, na, s, pk(b))
  - b -> a: enc(m, hash(na, s))
goals:
  a-ran: { if: "B1(n, a = a, b = b) and Non(inv(pk(b)))", then: "exists r. A1(r)", expect: violated }
---
protocol: seal-account-name
parties: { A: a, B: b, S: s }
vars: { c: name, K: skey }
knows: { a: [c], s: [K], b: ["enc(c, K)"] }
fresh: { b: [nb] }
messages:
  - a -> b: c
  - b -> s: sign(s, nb, enc(c, K), sk(b))
  - b -> a: sign("paid", nb, c, sk(b))
goals:
  same-account:
    if: S1(n, b = b, c = c, nb = nb) and Lsn(l, sign("paid", nb, c2, sk(b))) and B3(m, b = b, nb = nb, c = c2) and Non(sk(b))
    then: c = c2
    expect: violated
---
protocol: seal-name-sig
parties: { A: a, B: b, S: s }
vars: { c: name, K: skey }
knows: { a: [sk(c)], s: [K], b: ["enc(c, K)"] }
fresh: { b: [nb] }
messages:
  - a -> b: sign("pay", sk(c))
  - b -> s: sign(s, nb, enc(c, K), sk(b))
  - b -> a: sign("paid", nb, c, sk(b))
goals:
  same-account:
    if: S1(n, b = b, c = c, nb = nb) and B3(m, b = b, nb = nb, c = c2) and Non(sk(b))
    then: c = c2
    expect: violated
---
protocol: seal-name-pk
parties: { A: a, B: b, S: s }
vars: { c: name, K: skey }
knows: { a: [c], s: [K], b: ["enc(c, K)"] }
fresh: { b: [nb] }
messages:
  - a -> b: pk(c)
  - b -> s: sign(s, nb, enc(c, K), sk(b))
  - b -> a: sign("paid", nb, pk(c), sk(b))
goals:
  same-account:
    if: S1(n, b = b, c = c, nb = nb) and B3(m, b = b, nb = nb, c = c2) and Non(sk(b))
    then: c = c2
    expect: violated
---
protocol: pin-cert-after-key
parties: { A: a, B: b }
vars: { k: akey, K: skey }
let: { cert: "mac(a, k, K)" }
knows: { a: [inv(k), cert], b: ["hash(cert)"] }
fresh: { b: {m: text} }
messages:
  - a -> b: k
  - a -> b: cert
  - b -> a: enc(m, k)
expect:
  B.secrecy.m: violated
---
protocol: pin-after-seal
parties: { A: a, B: b, S: s }
vars: { t: text, K: skey }
knows: { a: [t, "enc(t, K)"], b: ["hash(enc(t, K))"], s: [K] }
fresh: { b: [nb] }
messages:
  - a -> b: t
  - a -> b: enc(t, K)
  - b -> s: sign(s, nb, enc(t, K), sk(b))
  - b -> a: sign("paid", nb, t, sk(b))
goals:
  same-value:
    if: S1(n, b = b, t = t, nb = nb) and B4(m, b = b, nb = nb, t = t2) and Non(sk(b))
    then: t = t2
    expect: violated
---
protocol: seal-name-mac
parties: { A: a, B: b, S: s }
vars: { c: name, K: skey }
knows: { a: ["ltk(c, b)"], s: [K], b: ["enc(c, K)"] }
fresh: { b: [nb] }
messages:
  - a -> b: mac("pay", ltk(c, b))
  - b -> s: sign(s, nb, enc(c, K), sk(b))
  - b -> a: sign("paid", nb, c, sk(b))
goals:
  same-account:
    if: S1(n, b = b, c = c, nb = nb) and B3(m, b = b, nb = nb, c = c2) and Non(sk(b))
    then: c = c2
    expect: violated
---
protocol: wrapped-ticket
parties: { A: a, B: b, S: s }
vars: { t: text, K: skey, K2: skey }
knows: { a: [K], b: ["enc(enc(t, K2), K)"], s: [K2] }
messages:
  - a -> b: enc(K, pk(b))
  - b -> s: enc(t, K2)
expect:
  S.finishes: violated
