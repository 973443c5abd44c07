# In each protocol, step2 holds only of the branch that it names.
protocol: branch-guarantee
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
  step1: { if: "V1(x, a = a, m = m) and Non(sk(a))", then: "exists y. Careful1(y, a = a, m = m) and OwnRun(y)" }
  step2: { if: "Careful1(y, m = m)", then: "Fact(checked, m)" }
  both-steps: { if: "V1(x, a = a, m = m) and Non(sk(a))", then: "Fact(checked, m)" }
  stronger: { if: "Careful1(y, m = m) and Fast2(z) and Col(y, z)", then: "Fact(checked, m)" }
  stronger2: { if: "Fast2(z) and Careful1(y, m = m) and Col(y, z)", then: "Fact(checked, m)" }
---
protocol: branch-fresh
roles:
  Pay:
    self: a
    vars: { a: name, b: name, n: nonce }
    fresh: [n]
    trace: [ { send: "(a, n)" }, { recv: "sign(n, a, sk(b))" }, { send: '("pay")' } ]
  Retry:
    self: a
    vars: { a: name, b: name, n: nonce }
    trace: [ { send: "(a, n)" }, { recv: "sign(n, a, sk(b))" }, { send: '("again")' } ]
  B:
    self: b
    vars: { a: name, b: name, n: nonce }
    trace: [ { recv: "(a, n)" }, { send: "sign(n, a, sk(b))" } ]
goals:
  step1: { if: "Retry3(x, a = a, b = b, n = n)", then: "exists y. Pay2(y, a = a, b = b, n = n) and Col(x, y)" }
  step2: { if: "Pay2(x, a = a, b = b, n = n) and Non(sk(b))", then: "exists m. B2(m, b = b, n = n) and Prec(x@1, m@1)" }
  both-steps: { if: "Retry3(x, a = a, b = b, n = n) and Non(sk(b))", then: "exists m. B2(m, b = b, n = n) and Prec(x@1, m@1)" }
---
protocol: branch-pinned
roles:
  Pinned:
    self: a
    vars: { a: name, e: akey, k: skey }
    fresh: [k]
    always-uncompromised: [ "inv(e)" ]
    trace: [ { send: "enc(a, k, e)" }, { recv: '("pinned")' } ]
  Tofu:
    self: a
    vars: { a: name, e: akey, k: skey }
    fresh: [k]
    trace: [ { send: "enc(a, k, e)" }, { recv: '("tofu")' } ]
goals:
  step1: { if: "Tofu2(x, k = k)", then: "exists y. Pinned1(y, k = k) and Col(x, y)" }
  step2: { if: "Pinned1(x, k = k) and Lsn(m, k)", then: false }
  both-steps: { if: "Tofu2(x, k = k) and Lsn(m, k)", then: false }
