# Traffic goes under a hash of the key that binds no name.
protocol: key-used-through-hash
parties: {Init: a, Resp: b}
fresh: {a: {x: rndx}, b: {y: rndx}}
let: {session: hash(g^(x*y)), binder: "hash(session, a, b)"}
messages:
  - a -> b: g^x
  - b -> a: sign(g^y, g^x, sk(b))
  - a -> b: sign("i", g^x, g^y, sk(a))
  - b -> a: enc("data", hash("app", session))
standard: true
