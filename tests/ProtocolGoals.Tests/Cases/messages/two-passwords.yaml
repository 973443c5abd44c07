# An eavesdropper tests pairs of guesses.
protocol: pw-two
parties: {C: c, S: s}
vars: {pw: text, pin: text}
knows: {c: [pw, pin], s: [pw, pin]}
pen-non-orig: [pw, pin]
fresh: {s: [n]}
messages:
  - s -> c: n
  - c -> s: hash(c, s, n, pw, pin)
goals:
  auth: { if: "S2(z, c = c, s = s, n = n)", then: "exists m. C2(m, c = c, s = s, n = n)" }
