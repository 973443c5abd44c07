# The goal does not assume the server's key safe, so the verifier can be read.
protocol: password-under-variable-key
parties: { C: c, S: s }
vars: { pw: data, ks: akey }
knows: { c: [pw, ks], s: [pw, inv(ks)] }
pen-non-orig: [pw]
fresh: { s: [n], c: [r] }
messages:
  - s -> c: n
  - c -> s: enc(r, c, hash(pw, n, r, c, s), ks)
goals:
  password-alone:
    if: S2(z, c = c, s = s, n = n, pw = pw)
    then: exists m. C2(m, c = c, s = s, n = n)
