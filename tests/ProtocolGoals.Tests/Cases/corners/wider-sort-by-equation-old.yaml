# The old protocol of a conversion, whose goals are written for it by hand.
protocol: wider-sort-by-equation-old
roles:
  Init: { self: a, vars: { a: name, b: name, x: text }, fresh: [x], trace: [ { send: "sign(b, x, sk(a))" } ] }
  Resp: { self: b, vars: { a: name, b: name, x: text }, trace: [ { recv: "sign(b, x, sk(a))" } ] }
goals:
  fact: { if: "Resp1(n, a = a, b = b, x = x) and Non(sk(a)) and Fact(seen, y) and y = x", then: "exists m. Init1(m, a = a, b = b, x = x)" }
  two: { if: "Resp1(n, a = a, b = b, x = x) and Resp1(n2, x = y) and y = x and Non(sk(a))", then: "exists m. Init1(m, a = a, b = b, x = x)" }
