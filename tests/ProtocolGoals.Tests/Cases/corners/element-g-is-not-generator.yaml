# A role refuses the generator for the element that it calls g.
protocol: element-g-is-not-generator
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
    facts: ["neq(g, g^1)"]
    trace:
      - recv: g
      - send: g^k
goals:
  secrecy:
    if: Sender1(n, k = k, s = s) and Lsn(m, s) and Non(k)
    then: false
