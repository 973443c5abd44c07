# Only the first protocol has a goal that calls its channel authenticated.
protocol: h1
roles:
  Init: { self: a, vars: { a: name, b: name, m: text, ch: chan }, fresh: [m], trace: [ { send: "(a, b, m)", over: ch } ] }
  Resp: { self: b, vars: { a: name, b: name, m: text, ch: chan }, trace: [ { recv: "(a, b, m)", over: ch } ] }
goals:
  own: { if: "Resp1(n, ch = ch) and Auth(ch)", then: true }
---
protocol: h2
roles:
  Init: { self: a, vars: { a: name, b: name, m: text, ch: chan }, fresh: [m], trace: [ { send: "(a, b, m)", over: ch } ] }
  Resp: { self: b, vars: { a: name, b: name, m: text, ch: chan }, trace: [ { recv: "(a, b, m)", over: ch } ] }
