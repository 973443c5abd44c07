# CPSA proves the goals of the first two protocols, and refuses the third.
protocol: guarx
roles:
  Careful:
    self: a
    vars: { a: name, m: text }
    trace: [ { send: "sign(m, sk(a))", guarantee: "Fact(checked, m)" }, { recv: '("ok")' } ]
  Fast:
    self: a
    vars: { a: name, m: text }
    trace: [ { send: "sign(m, sk(a))" }, { recv: '("skip")' } ]
  V:
    self: v
    vars: { v: name, a: name, m: text }
    trace: [ { recv: "sign(m, sk(a))" } ]
goals:
  both: { if: "V1(x, a = a, m = m) and Non(sk(a))", then: "Fact(checked, m)" }
---
protocol: bl2
roles:
  Ask: { self: a, vars: { a: name, b: name, n: nonce }, fresh: [n], trace: [ { send: n }, { recv: "enc(n, bltk(a, b))" } ] }
  Ans: { self: b, vars: { a: name, b: name, n: nonce }, trace: [ { recv: n }, { send: "enc(n, bltk(a, b))" } ] }
goals:
  g: { if: "Ask2(z, a = a, b = b) and Non(bltk(a, b)) and Non(ltk(a, b))", then: false }
---
protocol: owner
roles:
  Careful:
    self: a
    vars: { a: name, m: text }
    trace: [ { send: "sign(m, sk(a))", guarantee: "Fact(checked, m)" }, { recv: '("ok")' } ]
  Fast:
    self: b
    vars: { b: name, m: text }
    trace: [ { send: "sign(m, sk(b))" }, { recv: '("skip")' } ]
goals:
  step2: { if: "Careful1(y, m = m)", then: "Fact(checked, m)" }
  stronger: { if: "Careful1(y, m = m) and Fast2(z) and Col(y, z)", then: "Fact(checked, m)" }
