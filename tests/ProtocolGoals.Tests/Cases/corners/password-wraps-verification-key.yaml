# A guess gives the key that verifies a signature.
protocol: password-wraps-verification-key
parties: { Init: a, Resp: b }
vars: { pw: skey }
knows: { a: [pw], b: [pw] }
pen-non-orig: [pw]
fresh: { a: { k: akey, x: rndx }, b: { y: rndx, m: text } }
let: { ks: hash(g^(x*y)) }
messages:
  - a -> b: enc(k, pw), sign(g^x, inv(k))
  - b -> a: g^y, enc(m, ks)
standard: true
