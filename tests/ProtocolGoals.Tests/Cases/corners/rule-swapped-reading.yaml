# A rule is met by a run that reads a bltk key the other way round, and assumes less.
protocol: rule-swapped-reading
roles:
  Pair:
    vars: { a: name, b: name }
    always-uncompromised: [sk(a)]
    trace:
      - send: enc("paired", bltk(a, b))
  Signer:
    vars: { a: name, n: nonce }
    trace:
      - recv: n
      - send: sign(n, sk(a))
  Verifier:
    vars: { a: name, b: name, n: nonce }
    fresh: [n]
    trace:
      - send: (n, a, b)
      - recv: sign(n, sk(a))
rules:
  paired-first:
    if: Verifier1(v, a = a, b = b)
    then: exists p. Pair1(p, a = a, b = b)
goals:
  weak:
    if: Verifier2(v, a = a, b = b, n = n)
    then: exists s. Signer2(s, a = a, n = n)
  strong:
    if: Verifier2(v, a = a, b = b, n = n) and Pair1(p, a = b, b = a)
    then: exists s. Signer2(s, a = a, n = n)
