# The new protocol of a conversion, whose goals are written for it by hand.
protocol: key-now-sent-new
roles:
  A: { self: a, vars: { a: name, k: skey, s: text }, knows: [k], fresh: [s], trace: [ { send: "enc(s, k, k)" }, { recv: "enc(s, s, k)" } ] }
  B: { self: b, vars: { b: name, k: skey, s: text }, knows: [k], trace: [ { recv: "enc(s, k, k)" }, { send: "enc(s, s, k)" } ] }
goals:
  t: { if: "A2(n, k = k, s = s) and RevealedAfter(k, n)", then: "exists m. B2(m, s = s)" }
