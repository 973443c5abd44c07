# The notary checks a hash of a value that the author makes, and that it is never sent.
protocol: notary-by-hand
roles:
  Author:
    self: a
    vars: { a: name, s: name, doc: text }
    fresh: [doc]
    trace:
      - send: hash(doc)
      - recv: sign(hash(doc), sk(s))
  Notary:
    self: s
    vars: { s: name, doc: text }
    trace:
      - recv: hash(doc)
      - send: sign(hash(doc), sk(s))
  Prover:
    self: s
    vars: { s: name, v: name, n: nonce }
    trace:
      - recv: v, n
      - send: sign(n, v, sk(s))
  Verifier:
    self: v
    vars: { s: name, v: name, n: nonce }
    fresh: [n]
    trace:
      - send: v, n
      - recv: sign(n, v, sk(s))
goals:
  g:
    if: Verifier2(z, s = s, v = v, n = n) and Non(sk(s))
    then: exists p. Prover2(p, s = s, n = n)
