# A rule refuses the generator for the element that it calls g.
protocol: rule-compares-g-with-generator
roles:
  Sender:
    vars: { k: rndx, r: rndx, s: text }
    knows: [g^k]
    fresh: [r, s]
    trace:
      - send: g^r, enc(s, g^(k*r))
  Token:
    vars: { k: rndx, g: base }
    knows: [k]
    trace:
      - recv: g
      - send: g^k
rules:
  token-refuses-the-generator:
    if: Token1(n, g = g) and g = g^1
    then: false
goals:
  secrecy:
    if: Sender1(n, k = k, s = s) and Lsn(m, s) and Non(k)
    then: false
