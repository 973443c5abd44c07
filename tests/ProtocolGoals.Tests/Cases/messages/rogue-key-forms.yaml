# The static keys are also sent in clear, or come inside certificates.
protocol: rogue-base
parties: { Init: a, Resp: b }
vars: { sa: rndx, sb: rndx }
knows: { a: [sa, g^sb], b: [sb, g^sa] }
fresh: { a: { x: rndx }, b: { y: rndx } }
let: { k: "hash(g^(x*sb), g^(y*sa))" }
messages:
  - a -> b: g^x
  - b -> a: g^y, enc("r", k)
  - a -> b: enc("i", k)
---
protocol: rogue-key-also-in-clear
parties: { Init: a, Resp: b }
vars: { sa: rndx, sb: rndx }
knows: { a: [sa, g^sb], b: [sb, g^sa] }
fresh: { a: { x: rndx }, b: { y: rndx } }
let: { k: "hash(g^(x*sb), g^(y*sa))" }
messages:
  - a -> b: g^sa, g^x
  - b -> a: g^sb, g^y, enc("r", k)
  - a -> b: enc("i", k)
---
protocol: rogue-key-in-certificate
parties: { Init: a, Resp: b }
vars: { sa: rndx, sb: rndx, ca: name }
knows: { a: [sa, "sign(g^sb, sk(ca))"], b: [sb, "sign(g^sa, sk(ca))"] }
fresh: { a: { x: rndx }, b: { y: rndx } }
let: { k: "hash(g^(x*sb), g^(y*sa))" }
messages:
  - a -> b: g^x
  - b -> a: g^y, enc("r", k)
  - a -> b: enc("i", k)
