# A long-term secret opens the message of A later on, but the goal of forward secrecy does not leak it.
protocol: peer-static-key
parties: { A: a, B: b }
vars: { s: rndx }
knows: { b: [s] }
always-uncompromised: [s]
fresh: { a: { x: rndx, m: text } }
messages:
  - b -> a: sign(g^s, sk(b))
  - a -> b: sign(b, g^x, enc(m, a, hash(g^(x*s))), sk(a))
standard: true
---
protocol: stored-master-secret
standard: true
roles:
  Setup:
    vars: { a: name, b: name, k: nonce, l: locn }
    fresh: [k]
    trace:
      - store: (a, b, k) at l
  A:
    self: a
    vars: { a: name, b: name, k: nonce, m: text, l: locn }
    fresh: [m]
    gen-st: [(a, b, k)]
    trace:
      - load: (a, b, k) at l
      - send: enc(m, hash(k))
      - recv: sign(a, hash(m), sk(b))
  B:
    self: b
    vars: { a: name, b: name, k: nonce, m: text, l: locn }
    gen-st: [(a, b, k)]
    trace:
      - load: (a, b, k) at l
      - recv: enc(m, hash(k))
      - send: sign(a, hash(m), sk(b))
---
protocol: stored-untyped
standard: true
roles:
  Setup:
    vars: { a: name, b: name, k: nonce, l: locn }
    fresh: [k]
    trace:
      - store: (a, b, k) at l
  A:
    self: a
    vars: { a: name, b: name, k: mesg, m: text, l: locn }
    fresh: [m]
    gen-st: [(a, b, k)]
    trace:
      - load: (a, b, k) at l
      - send: enc(m, hash(k))
      - recv: sign(a, hash(m), sk(b))
  B:
    self: b
    vars: { a: name, b: name, k: mesg, m: text, l: locn }
    gen-st: [(a, b, k)]
    trace:
      - load: (a, b, k) at l
      - recv: enc(m, hash(k))
      - send: sign(a, hash(m), sk(b))
---
protocol: key-of-third-party
parties: { A: a, S: s }
vars: { K: skey }
knows: { s: [K] }
always-uncompromised: [K]
fresh: { a: { x: rndx, m: text }, s: { y: rndx, k: skey } }
messages:
  - a -> s: sign(s, g^x, sk(a))
  - s -> a: sign(a, g^x, g^y, enc(k, hash(g^(x*y))), sk(s)), enc(k, K)
  - a -> s: enc(m, k)
---
protocol: fs-rule
parties: { A: a, B: b }
vars: { s: rndx }
knows: { b: [s] }
fresh: { a: { x: rndx, m: text } }
messages:
  - b -> a: sign(g^s, sk(b))
  - a -> b: sign(b, g^x, enc(m, a, hash(g^(x*s))), sk(a))
rules:
  safe: { if: "B1(n, s = s)", then: "Non(s)" }
---
protocol: fs-stored-hash
roles:
  Setup:
    vars: { a: name, b: name, k: nonce, l: locn }
    fresh: [k]
    trace:
      - store: (a, b, hash(k)) at l
  A:
    self: a
    vars: { a: name, b: name, k: mesg, m: text, l: locn }
    fresh: [m]
    gen-st: [(a, b, k)]
    trace:
      - load: (a, b, k) at l
      - send: enc(m, hash("enc", k))
      - recv: sign(a, hash(m), sk(b))
  B:
    self: b
    vars: { a: name, b: name, k: mesg, m: text, l: locn }
    gen-st: [(a, b, k)]
    trace:
      - load: (a, b, k) at l
      - recv: enc(m, hash("enc", k))
      - send: sign(a, hash(m), sk(b))
