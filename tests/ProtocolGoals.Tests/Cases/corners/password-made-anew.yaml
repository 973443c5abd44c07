# A PIN is both fresh and a password, and has a verifier on the wire.
protocol: password-made-anew
parties: { A: a, B: b }
fresh: { a: { pin: text, m: text }, b: [n] }
pen-non-orig: [pin]
confidential: [screen]
authenticated: [screen]
messages:
  - a -> b over screen: pin, a, b
  - b -> a: n, hash(pin, n, a, b)
  - a -> b: enc(m, hash("k", pin, n))
