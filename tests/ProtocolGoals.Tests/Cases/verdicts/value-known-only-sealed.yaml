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
