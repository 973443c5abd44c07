# The adversary sends a public key of its own, whether or not the goal reveals the private half.
protocol: reveal-akey-half
roles:
  Make:
    vars: { e: akey }
    fresh: [e, inv(e)]
    trace: [ { send: e } ]
  Alice:
    vars: { k: akey, m: text }
    fresh: [m]
    trace:
      - recv: k
      - send: enc(m, k)
      - recv: m
goals:
  plain: { if: 'Alice3(n, k = k)', then: false, expect: violated }
  leak: { if: 'Alice3(n, k = k) and RevealedAfter(inv(k), n)', then: false, expect: violated }
