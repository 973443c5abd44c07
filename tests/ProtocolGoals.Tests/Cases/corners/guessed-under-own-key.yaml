# The proxy makes the key under which it is sent the verifier.
protocol: guessed-under-own-key
parties: { Cli: a, Proxy: p, Srv: s }
vars: { pw: text }
knows: { a: [pw], s: [pw] }
pen-non-orig: [pw]
fresh: { s: [ns], a: [na], p: { k: skey } }
let: { proof: 'hash(a, s, p, ns, na, pw)' }
messages:
  - s -> p: ns
  - p -> a: enc(sign(s, a, p, ns, k, sk(p)), pk(a))
  - a -> p: enc(a, s, na, proof, k)
  - p -> s: enc(a, p, na, proof, pk(s))
