# The old protocol of a conversion, whose goals are written for it by hand.
protocol: key-now-sent-old
roles:
  A: { self: a, vars: { a: name, k: skey, s: text }, knows: [k], fresh: [s], trace: [ { send: "enc(s, k)" }, { recv: "enc(s, s, k)" } ] }
  B: { self: b, vars: { b: name, k: skey, s: text }, knows: [k], trace: [ { recv: "enc(s, k)" }, { send: "enc(s, s, k)" } ] }
goals:
  t: { if: "A2(n, k = k, s = s) and RevealedAfter(k, n)", then: "exists m. B2(m, s = s)" }
