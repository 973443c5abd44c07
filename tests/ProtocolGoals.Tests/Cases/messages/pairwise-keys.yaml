# A dishonest peer has its own pairwise key, and reads the token.
protocol: pairwise
parties: { A: a, B: b }
vars: { master: skey, s: name }
knows: { a: ["hash(master, a, b)"], b: ["hash(master, a, b)"] }
let: { tok: 'hash("token", ltk(a, s))' }
always-uncompromised: [master]
fresh: { a: [na] }
messages:
  - a -> b: a, enc(na, tok, hash(master, a, b))
goals:
  g:
    if: A1(n, a=a, b=b, s=s, master=master, tok=t) and Non(master) and Non(ltk(a, s)) and Lsn(m, t)
    then: false
