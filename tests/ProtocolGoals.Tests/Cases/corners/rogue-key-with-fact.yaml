# That the two static keys differ does not keep one from being a power of the other.
protocol: rogue-key-with-fact
parties: { Init: a, Resp: b }
vars: { sa: rndx, sb: rndx }
knows: { a: [sa, g^sb], b: [sb, g^sa] }
facts: ["neq(sa, sb)"]
fresh: { a: { x: rndx }, b: { y: rndx } }
let: { k: "hash(g^(x*sb), g^(y*sa))" }
messages:
  - a -> b: g^x
  - b -> a: g^y, enc("r", k)
  - a -> b: enc("i", k)
