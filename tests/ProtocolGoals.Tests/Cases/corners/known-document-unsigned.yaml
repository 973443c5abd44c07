# Both parties know a document of any form, and no message has it.
protocol: known-document-unsigned
parties: { Init: a, Resp: b }
vars: { doc: mesg }
knows: { a: [doc], b: [doc] }
fresh: { a: { n: nonce } }
messages:
  - a -> b: sign("ask", n, b, sk(a))
  - b -> a: sign("yes", n, a, sk(b))
standard: true
