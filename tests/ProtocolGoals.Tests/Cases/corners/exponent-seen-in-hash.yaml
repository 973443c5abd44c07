# B may pick the exponent that it has seen inside a hash.
protocol: exponent-seen-in-hash
roles:
  A:
    vars: { x: rndx }
    fresh: [x]
    trace:
      - send: hash(x)
  B:
    vars: { r: rndx, q: rndx, s: rndx }
    trace:
      - recv: (hash(r), q)
      - send: g^s
goals:
  weak:
    if: A1(n, x) and Lsn(m, g^x)
    then: false
  strong:
    if: A1(n, x) and Lsn(m, g^x) and B2(b, r = x, s = x)
    then: false
