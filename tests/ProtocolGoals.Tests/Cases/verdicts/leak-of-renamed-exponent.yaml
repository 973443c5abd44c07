# The adversary sends its own g^y, whatever the role that should send it calls it.
protocol: reveal-renamed
roles:
  Publish:
    vars: { b: name, spk: rndx }
    fresh: [spk]
    trace: [ { send: "g^spk" } ]
  Alice:
    vars: { y: rndx, ek: rndx, m: text }
    fresh: [ek, m]
    trace:
      - recv: g^y
      - send: (g^ek, enc(m, hash(g^(ek*y))))
      - recv: m
goals:
  plain: { if: 'Alice3(n, y = y)', then: false, expect: violated }
  leak: { if: 'Alice3(n, y = y) and RevealedAfter(y, n)', then: false, expect: violated }
