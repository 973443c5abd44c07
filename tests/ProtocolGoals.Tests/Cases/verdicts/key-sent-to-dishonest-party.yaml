# s sends the key to any b, who may be dishonest.
protocol: role-ltk-recv
parties: { A: a, B: b, S: s }
knows: { s: ['ltk(a, b)'] }
fresh: { a: { m: text } }
messages:
  - s -> b: enc(ltk(a, s), pk(b))
  - a -> b: enc(m, ltk(a, s))
expect:
  A.secrecy.m: violated
