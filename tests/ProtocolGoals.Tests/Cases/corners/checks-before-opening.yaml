# The responder signs a commitment that it can open only later, so until then it would sign anything.
protocol: late-check-by-hand
roles:
  Init:
    self: a
    vars: { a: name, b: name, k: skey, m: text }
    fresh: [k, m]
    trace:
      - send: enc(m, k)
      - recv: sign(enc(m, k), sk(b))
      - send: k
  Resp:
    self: b
    vars: { b: name, k: skey, m: text }
    trace:
      - recv: enc(m, k)
      - send: sign(enc(m, k), sk(b))
      - recv: k
  Prover:
    self: b
    vars: { b: name, v: name, n: nonce }
    trace:
      - recv: v, n
      - send: sign(n, v, sk(b))
  Verifier:
    self: v
    vars: { b: name, v: name, n: nonce }
    fresh: [n]
    trace:
      - send: v, n
      - recv: sign(n, v, sk(b))
goals:
  g:
    if: Verifier2(z, b = b, v = v, n = n) and Non(sk(b))
    then: exists p. Prover2(p, b = b, n = n)
