# A dishonest responder gets k, and can then test guesses of the password.
protocol: insider-guess
parties: { Init: a, Serv: s, Resp: b }
vars: { pw: skey }
knows: { a: [pw], s: [pw] }
pen-non-orig: [pw]
fresh: { a: { na: nonce }, s: { k: skey } }
messages:
  - a -> s: enc(a, b, na, hash(pw, na, a, b, s), pk(s))
  - s -> a: enc(k, pw), mac(k, a, b, na)
  - s -> b: enc(k, a, ltk(b, s))
