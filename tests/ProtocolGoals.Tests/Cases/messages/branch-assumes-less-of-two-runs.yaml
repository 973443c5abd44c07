# Retry does not call fresh what Pay does.
protocol: branch-both
roles:
  Pay: { self: a, vars: { a: name, b: name, n: nonce }, fresh: [n], trace: [ { send: "(a, n)" }, { recv: "sign(n, a, sk(b))" }, { send: '("pay")' } ] }
  Retry: { self: a, vars: { a: name, b: name, n: nonce }, trace: [ { send: "(a, n)" }, { recv: "sign(n, a, sk(b))" }, { send: '("again")' } ] }
goals:
  uniq: { if: "Pay1(x, n = n) and Pay1(y, n = n)", then: "x = y" }
  never: { if: "Pay1(x, n = n) and Pay1(y, n = n) and Prec(x, y)", then: false }
  vac: { if: "Pay1(x, n = n) and Pay1(y, n = n) and Prec(x, y)", then: "x = y" }
---
protocol: branch-swapped
roles:
  Pay: { self: a, vars: { a: name, b: name, n: nonce, id: nonce }, fresh: [n], trace: [ { send: "(a, n, id)" }, { recv: "sign(n, a, sk(b))" }, { send: '("pay")' } ] }
  Retry: { self: a, vars: { a: name, b: name, n: nonce, old: nonce }, uniq-orig: [n], trace: [ { send: "(a, old, n)" }, { recv: "sign(old, a, sk(b))" }, { send: '("again")' } ] }
  B: { self: b, vars: { a: name, b: name, n: nonce, id: nonce }, trace: [ { recv: "(a, n, id)" }, { send: "sign(n, a, sk(b))" } ] }
goals:
  step1: { if: "Retry3(x, a = a, b = b, old = n)", then: "exists y. Pay2(y, a = a, b = b, n = n) and Col(x, y)" }
  step2: { if: "Pay2(x, a = a, b = b, n = n) and Non(sk(b))", then: "exists m. B2(m, b = b, n = n) and Prec(x@1, m@1)" }
  both-steps: { if: "Retry3(x, a = a, b = b, old = n) and Non(sk(b))", then: "exists m. B2(m, b = b, n = n) and Prec(x@1, m@1)" }
