# The gate vouches for a digest that nothing protects.
protocol: gate-wraps-any-digest
parties: {Dev: a, Gate: p, Host: s}
fresh: {a: {image: text}, p: [np]}
messages:
  - p -> a: np
  - a -> p: hash(image), sign("deploy", a, p, s, np, sk(a))
  - p -> s: enc("run", hash(image), ltk(p, s))
standard: true
