# The initiator passes on a document that nothing protects.
protocol: document-passed-on
roles:
  User:
    self: a
    vars: { a: name, payee: text, amount: text }
    fresh: [payee, amount]
    trace:
      - send: ("order", payee, amount)
  Init:
    self: a
    vars: { a: name, b: name, n: nonce, doc: mesg }
    fresh: [n]
    trace:
      - recv: ("order", doc)
      - send: ("do", doc, sign("ask", n, b, sk(a)))
      - recv: sign("yes", n, a, sk(b))
  Resp:
    self: b
    vars: { a: name, b: name, n: nonce, doc: mesg }
    trace:
      - recv: ("do", doc, sign("ask", n, b, sk(a)))
      - send: sign("yes", n, a, sk(b))
standard: true
