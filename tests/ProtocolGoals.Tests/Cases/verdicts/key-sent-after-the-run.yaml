# The honest run gives the key away, though only once A has finished.
protocol: escrow-ltk
parties: { A: a, B: b, E: e }
fresh: { a: { m: text } }
messages:
  - a -> b: enc(m, ltk(a, b))
  - b -> e: ltk(a, b)
expect: { A.secrecy.m: violated }
