# No signature covers an exponent, and no 'let' names the key that is made of them.
protocol: unnamed-dh-key
parties: {A: a, B: b}
fresh: {a: {n: nonce, x: rndx, m: text}, b: {y: rndx}}
messages:
  - a -> b: g^x, n
  - b -> a: g^y, sign(n, a, sk(b))
  - a -> b: enc(m, hash(g^(x*y)))
goals:
  agreement: { if: "A3(z, a = a, b = b, n = n) and Non(sk(b))", then: "exists m. B2(m, a = a, b = b, n = n)" }
---
# The key pair is new, and its public half travels beside the signature.
protocol: session-key-pair
parties: {A: a, B: b}
fresh: {a: {n: nonce, e: akey}, b: {m: text}}
messages:
  - a -> b: e, sign(n, b, sk(a))
  - b -> a: enc(m, e)
goals:
  agreement: { if: "B2(z, a = a, b = b, n = n) and Non(sk(a))", then: "exists m. A1(m, a = a, b = b, n = n)" }
---
# The goal gives the key to the server's run, and not to A's.
protocol: key-of-third-party
parties: {A: a, B: b, S: s}
fresh: {a: {n: nonce}, s: {k: skey}}
messages:
  - a -> s: sign(n, b, s, sk(a))
  - s -> a: enc(k, b, ltk(a, s))
  - s -> b: enc("for b", k, a, ltk(b, s))
  - a -> b: sign("hello", n, b, s, sk(a))
goals:
  agreement:
    if: B2(z, a = a, b = b, s = s, n = n, k = k) and Non(sk(a)) and Non(ltk(b, s))
    then: exists m, m2. A1(m, a = a, b = b, s = s, n = n) and S3(m2, a = a, b = b, s = s, k = k)
---
# The key is made of a nonce that the signature does not cover.
protocol: key-from-nonce
parties: {A: a, B: b}
fresh: {a: {n: nonce, salt: nonce}, b: {m: text}}
messages:
  - a -> b: salt, sign(n, b, sk(a))
  - b -> a: enc(m, hash(salt, ltk(a, b)))
goals:
  agreement: { if: "B2(z, a = a, b = b, n = n) and Non(sk(a))", then: "exists m. A1(m, a = a, b = b, n = n)" }
