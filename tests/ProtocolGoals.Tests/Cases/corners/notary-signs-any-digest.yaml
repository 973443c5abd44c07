# The notary signs a digest that nothing protects.
protocol: notary-signs-any-digest
parties: {C: a, Notary: p, Archive: s}
fresh: {a: {doc: text, na: nonce}}
messages:
  - a -> p: hash(doc), sign("order", a, p, s, na, sk(a))
  - p -> s: sign("notarised", a, s, hash(doc), sk(p))
  - p -> a: sign("done", a, p, s, na, sk(p))
standard: true
